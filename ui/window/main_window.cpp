#include "ui/window/main_window.h"

#include "core/support/runtime.h"
#include "ui/viewport/camera.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/window/docks.h"
#include "ui/window/page_stack.h"
#include "ui/window/scenario_commands.h"

#include <QAbstractSpinBox>
#include <QActionGroup>
#include <QDockWidget>
#include <QDropEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace pitwright {
namespace {

QAction* addCommand(QMenu& menu, const char* name, const QString& text, const QString& keys,
                    const std::function<void()>& run) {
    QAction* action = menu.addAction(text, QKeySequence(keys), &menu, run);
    action->setObjectName(name);
    action->setToolTip(action->iconText() + (keys.isEmpty() ? "" : " (" + keys + ")"));
    return action;
}

} // namespace

MainWindow::MainWindow()
    : view_(document_), files_(document_, this), viewport_(new Viewport(document_, view_)),
      pages_(new PageStack(*this, document_, files_, viewport_)) {
    applyTheme(QSettings().value("dark").toBool());
    setWindowIcon(QIcon(":/pitwright.png"));
    setAcceptDrops(true);

    setCentralWidget(pages_);
    resize(QSize(1440, 860).boundedTo(screen()->availableSize() - QSize(0, 40)));
    addDocks(*this, document_, view_);
    QToolBar& tools = *addToolBar("Tools");
    tools.setObjectName("tools");
    tools.setMovable(false);
    tools.toggleViewAction()->setVisible(false);
    addFileMenu(tools);
    addEditMenu(tools);
    addScenarioMenu(tools);
    addViewMenu(tools);
    menuBar()->addMenu("&Help")->addAction("&About Pitwright", this, [this] {
        QMessageBox::about(this, "About Pitwright",
                           "Pitwright " + toQString(version()) +
                               "\nExact, live open-pit optimisation");
    });
    addProgress();

    firstLayout_ = saveState();
    restoreGeometry(QSettings().value("geometry").toByteArray());
    restoreState(QSettings().value("layout").toByteArray());

    const auto announce = [this] {
        if (isSettled()) {
            Q_EMIT settled();
        }
    };
    connect(&document_, &Document::busyChanged, this, announce);
    connect(viewport_, &Viewport::busyChanged, this, announce);
    connect(pages_, &PageStack::busyChanged, this, announce);
    connect(pages_, &PageStack::currentChanged, this, &MainWindow::enableCommands);
    connect(&document_, &Document::modelChanged, this, &MainWindow::showStartOrStudy);
    connect(&document_, &Document::settingWanted, this, &MainWindow::showSetting);
    connect(&document_, &Document::projectChanged, this, &MainWindow::showTitle);
    connect(&document_.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&files_, &FileCommands::announced, this,
            [this](const QString& message) { statusBar()->showMessage(message, 10'000); });
    showStartOrStudy();
    showTitle();
}

MainWindow::~MainWindow() {
    // The children would otherwise outlive the document that they watch.
    document_.blockSignals(true);
    document_.results().blockSignals(true);
    view_.blockSignals(true);
    for (QObject* child : findChildren<QObject*>()) {
        child->blockSignals(qobject_cast<QLineEdit*>(child) != nullptr ||
                            qobject_cast<QAbstractSpinBox*>(child) != nullptr);
    }
    qDeleteAll(findChildren<QDockWidget*>());
    delete pages_;
}

bool MainWindow::isSettled() const {
    return !document_.isBusy() && !viewport_->isBusy() && !pages_->isBusy();
}

void MainWindow::addFileMenu(QToolBar& tools) {
    QMenu& menu = *menuBar()->addMenu("&File");
    tools.addAction(
        addCommand(menu, "open", "&Open…", "Ctrl+O", [this] { files_.chooseAndOpen(); }));
    QMenu* recent = menu.addMenu("Open &Recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& file : FileCommands::recentFiles()) {
            recent->addAction(QString(file).replace('&', "&&"), this,
                              [=, this] { files_.open(toPath(file)); });
        }
    });
    studyActions_ << addCommand(menu, "importSettings", "&Import Settings…", "Ctrl+I",
                                [this] { files_.editImport(); });
    menu.addSeparator();
    studyActions_ << addCommand(menu, "save", "&Save", "Ctrl+S", [this] { files_.save(); });
    tools.addAction(studyActions_.back());
    studyActions_ << addCommand(menu, "saveAs", "Save &As…", "Ctrl+Shift+S",
                                [this] { files_.saveAs(); });
    menu.addSeparator();
    QAction* exports =
        addCommand(menu, "export", "&Export…", "Ctrl+E", [this] { files_.exportPit(); });
    tools.addAction(exports);
    const auto enableExports = [=, this] { exports->setEnabled(document_.canExport()); };
    connect(&document_, &Document::busyChanged, this, enableExports);
    connect(&document_, &Document::shownChanged, this, enableExports);
    enableExports();
    pitActions_ << addCommand(menu, "savePicture", "Save &Picture…", "Ctrl+P",
                              [this] { files_.savePicture(*viewport_); });
    menu.addSeparator();
    studyActions_ << addCommand(menu, "close", "&Close", "Ctrl+W",
                                [this] { files_.whenSafe([this] { document_.close(); }); });
    addCommand(menu, "quit", "&Quit", "Ctrl+Q", [this] { close(); });
    tools.addSeparator();
}

void MainWindow::addEditMenu(QToolBar& tools) {
    QMenu& menu = *menuBar()->addMenu("&Edit");
    for (const bool undoes : {true, false}) {
        QAction* action = undoes ? document_.undoStack().createUndoAction(this)
                                 : document_.undoStack().createRedoAction(this);
        action->setObjectName(undoes ? "undo" : "redo");
        action->setIconText(undoes ? "Undo" : "Redo");
        action->setShortcuts(undoes ? QList{QKeySequence("Ctrl+Z")}
                                    : QList{QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
        menu.addAction(action);
        tools.addAction(action);
    }
    tools.addSeparator();
}

void MainWindow::addScenarioMenu(QToolBar& tools) {
    QMenu& menu = *menuBar()->addMenu("&Scenario");
    addScenarioCommands(document_, menu, tools);
    menu.addSeparator();
    studyActions_ << menu.menuAction();
    Results& results = document_.results();
    const auto addSwitch = [&](Results::Subject subject, const char* name, const QString& text,
                               const QString& keys) {
        QAction* action = addCommand(menu, name, text, keys, [&results, subject] {
            results.setWanted(subject, !results.isWanted(subject));
        });
        action->setCheckable(true);
        connect(&results, &Results::choiceChanged, action,
                [&results, subject, action] { action->setChecked(results.isWanted(subject)); });
        tools.addAction(action);
        studyActions_ << action;
    };
    addSwitch(Results::Subject::shell, "shells", "S&hells", "Ctrl+H");
    addSwitch(Results::Subject::period, "schedule", "Schedu&le", "Ctrl+L");
    connect(&results, &Results::choiceChanged, this, [this] {
        pages_->turnTo(PageStack::pit);
        matchDocksTo(document_, *this);
    });
}

void MainWindow::addPageCommands(QMenu& menu, QToolBar& tools) {
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    tools.addWidget(gap);
    auto* group = new QActionGroup(this);
    const auto add = [&](PageStack::Page page, const char* name, const QString& text,
                         const QString& keys) {
        QAction* action = addCommand(menu, name, text, keys, [=, this] { pages_->turnTo(page); });
        action->setCheckable(true);
        action->setChecked(page == PageStack::pit);
        connect(pages_, &PageStack::currentChanged, action,
                [=](int shown) { action->setChecked(shown == page); });
        tools.addAction(group->addAction(action));
        studyActions_ << action;
    };
    add(PageStack::pit, "pitPage", "P&it", "Ctrl+7");
    add(PageStack::development, "developmentPage", "De&velopment", "Ctrl+8");
    add(PageStack::haulage, "haulagePage", "&Haulage", "Ctrl+9");
}

void MainWindow::addViewMenu(QToolBar& tools) {
    QMenu& menu = *menuBar()->addMenu("&View");
    const auto look = [this](Degrees bearing, Degrees tilt) {
        return [=, this] { viewport_->lookFrom(bearing, tilt); };
    };
    tools.addSeparator();
    const QList<QAction*> looks{
        addCommand(menu, "oblique", "&3D", "Ctrl+1", look(Camera().bearing, Camera().tilt)),
        addCommand(menu, "plan", "&Plan", "Ctrl+2", look({0}, {90})),
        addCommand(menu, "lookNorth", "Look &North", "Ctrl+3", look({0}, {0})),
        addCommand(menu, "lookEast", "Look &East", "Ctrl+4", look({90}, {0})),
        addCommand(menu, "zoomToPit", "&Zoom to Pit", "Ctrl+0",
                   [this] { viewport_->zoomToPit(); })};
    tools.addActions(looks);
    pitActions_ << looks;
    menu.addSeparator();
    addPageCommands(menu, tools);
    menu.addSeparator();
    for (const QDockWidget* dock : findChildren<QDockWidget*>()) {
        pitActions_ << dock->toggleViewAction();
        menu.addAction(pitActions_.back());
    }
    pitActions_ << addCommand(menu, "resetLayout", "&Reset Layout", "", [this] {
        restoreState(firstLayout_);
        matchDocksTo(document_, *this);
    });
    menu.addSeparator();
    QAction* dark = addCommand(menu, "dark", "&Dark Palette", "", [this] {
        QSettings().setValue("dark", !isDark(palette()));
        applyTheme(!isDark(palette()));
    });
    dark->setCheckable(true);
    dark->setChecked(QSettings().value("dark").toBool());
}

void MainWindow::addProgress() {
    auto* bar = new QProgressBar;
    bar->setFixedSize(220, fontMetrics().height() + 2);
    QPushButton* cancel =
        makeButton("cancel", "Cancel", [this] { document_.cancelReadingAndExporting(); });
    cancel->setFixedHeight(bar->height());
    auto* hint =
        new QLabel(" Drag to turn, right-drag to pan, scroll to zoom, click a block to see it");
    hint->setEnabled(false);
    statusBar()->addWidget(hint);
    statusBar()->addPermanentWidget(bar);
    statusBar()->addPermanentWidget(cancel);
    connect(&document_, &Document::progressed, bar, [bar](const QString& stage, double fraction) {
        bar->setFormat(stage);
        bar->setValue(static_cast<int>(fraction * 100));
    });
    const auto show = [=, this] {
        bar->setVisible(document_.isBusy());
        cancel->setVisible(document_.canCancel());
        hint->setVisible(pages_->currentIndex() == PageStack::pit &&
                         statusBar()->currentMessage().isEmpty());
    };
    connect(&document_, &Document::busyChanged, this, show);
    connect(pages_, &PageStack::currentChanged, this, show);
    show();
}

void MainWindow::showStartOrStudy() {
    const bool hasStudy = document_.model() != nullptr;
    pages_->turnTo(hasStudy ? PageStack::pit : PageStack::start);
    matchDocksTo(document_, *this);
    findChild<QToolBar*>("tools")->setVisible(hasStudy);
}

void MainWindow::showSetting(const QString& key) {
    if (key.startsWith("model.")) {
        files_.editImport(key.section('.', 1));
    } else {
        raiseDockOf(key, *this);
    }
}

void MainWindow::enableCommands() {
    for (QAction* action : studyActions_) {
        action->setEnabled(pages_->currentIndex() != PageStack::start);
    }
    for (QAction* action : pitActions_) {
        action->setEnabled(pages_->currentIndex() == PageStack::pit);
    }
}

void MainWindow::showTitle() {
    const Project& project = document_.project();
    setWindowTitle(
        document_.model()
            ? nameOf((project.file.empty() ? project.modelFile : project.file).filename()) +
                  "[*] – Pitwright"
            : "Pitwright[*]");
    setWindowModified(document_.isUnsaved());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (document_.isUnsaved()) {
        event->ignore();
        files_.whenSafe([this] {
            document_.undoStack().setClean();
            close();
        });
        return;
    }
    QSettings().setValue("geometry", saveGeometry());
    QSettings().setValue("layout", pages_->dockLayout());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (const QList<QUrl> urls = event->mimeData()->urls();
        !urls.empty() && urls.front().isLocalFile()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.open(toPath(event->mimeData()->urls().value(0).toLocalFile()));
    event->acceptProposedAction();
}

} // namespace pitwright
