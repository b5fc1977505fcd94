#pragma once

#include "ui/viewport/view_state.h"
#include "ui/widgets/typing_guard.h"
#include "ui/window/file_commands.h"

#include <QMainWindow>

namespace pitwright {

class PageStack;
class Viewport;

/// Wires the document to the panels, the views and the menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    FileCommands& files() { return files_; }
    const Viewport& viewport() const { return *viewport_; }

    /// True once the picture and the figures are those of the current settings.
    bool isSettled() const;

Q_SIGNALS:
    void settled();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addFileMenu(QToolBar& tools);
    void addEditMenu(QToolBar& tools);
    void addScenarioMenu(QToolBar& tools);
    void addPageCommands(QMenu& menu, QToolBar& tools);
    void addViewMenu(QToolBar& tools);
    void addProgress();
    void showStartOrStudy();
    void showSetting(const QString& key);
    void enableCommands();
    void showTitle();

    TypingGuard typingGuard_;
    Document document_;
    ViewState view_;
    FileCommands files_;
    Viewport* viewport_;
    PageStack* pages_;
    QByteArray firstLayout_;

    QList<QAction*> studyActions_;
    QList<QAction*> pitActions_; ///< Those that need the pit's page.
};

} // namespace pitwright
