#pragma once

#include "ui/scene/live_scene.h"
#include "ui/widgets/input_guard.h"
#include "ui/widgets/typing_guard.h"
#include "ui/window/file_commands.h"
#include "ui/window/workspace.h"

#include <QMainWindow>

namespace pitwright {

class Manual;

/// Wires the document to the steps, the views and the menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    FileCommands& files() { return files_; }
    const LiveScene& scene() const { return scene_; }
    const Viewport& viewport() const { return *viewport_; }

    /// True once the picture and the figures are those of the current settings.
    bool isSettled() const;

Q_SIGNALS:
    void settled();

protected:
    bool event(QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* addFileAndEditMenus();
    void addViewMenu(Workspace::Tools& tools);
    void addStepCommands(QMenu& menu);
    void addHelpMenu();
    void addProgress();
    void showStartOrStudy();
    void showSetting(const QString& key);
    void showManual(const QString& place);
    void showHelp();
    void showTitle();

    TypingGuard typingGuard_;
    InputGuard inputGuard_;
    Document document_;
    ViewState view_;
    LiveScene scene_;
    FileCommands files_;
    Viewport* viewport_;
    QStackedWidget* pages_; ///< The start page, and the workspace.
    Workspace* workspace_ = nullptr;
    Manual* manual_ = nullptr;
    QAction* savePicture_ = nullptr;
    QList<QAction*> studyActions_;
};

} // namespace pitwright
