#pragma once

#include "ui/file_commands.h"
#include "ui/viewport/view_state.h"

#include <QMainWindow>

class QStackedWidget;

namespace pitwright {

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
    void addDocks();
    void addFileMenu(QToolBar& tools);
    void addEditMenu(QToolBar& tools);
    void addViewMenu(QToolBar& tools);
    void addProgress();
    void showStartOrStudy();
    void showTitle();

    Document document_;
    ViewState view_;
    FileCommands files_;
    Viewport* viewport_;
    QStackedWidget* pages_;
    QByteArray firstLayout_;
    QByteArray layout_; ///< Of the docks, while the start page hides them.
    QList<QAction*> studyActions_;
};

} // namespace pitwright
