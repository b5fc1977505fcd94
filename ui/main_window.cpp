#include "ui/main_window.h"

#include "core/support/runtime.h"
#include "ui/charts/pit_by_pit_view.h"
#include "ui/charts/slope_chart.h"
#include "ui/panels/economics_panel.h"
#include "ui/panels/limits_panel.h"
#include "ui/panels/results_panel.h"
#include "ui/panels/shells_panel.h"
#include "ui/panels/slope_panel.h"
#include "ui/panels/table_panels.h"
#include "ui/panels/view_panel.h"
#include "ui/scenario_commands.h"
#include "ui/start_page.h"
#include "ui/theme.h"
#include "ui/viewport/camera.h"
#include "ui/viewport/section_view.h"
#include "ui/viewport/viewport.h"

#include <QAbstractSpinBox>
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
#include <QStackedWidget>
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
      pages_(new QStackedWidget) {
    applyTheme(QSettings().value("dark").toBool());
    setWindowIcon(QIcon(":/pitwright.png"));
    setAcceptDrops(true);
    pages_->addWidget(viewport_);
    pages_->addWidget(new StartPage(files_));
    setCentralWidget(pages_);
    resize(QSize(1440, 860).boundedTo(screen()->availableSize() - QSize(0, 40)));
    addDocks();
    QToolBar& tools = *addToolBar("Tools");
    tools.setObjectName("tools");
    tools.setMovable(false);
    tools.toggleViewAction()->setVisible(false);
    addFileMenu(tools);
    addEditMenu(tools);
    QMenu& scenarios = *menuBar()->addMenu("&Scenario");
    addScenarioCommands(document_, scenarios, tools);
    scenarios.addSeparator();
    QAction* shells = addCommand(scenarios, "shells", "S&hells", "Ctrl+H", [this] {
        document_.shells().setWanted(!document_.shells().isWanted());
    });
    shells->setCheckable(true);
    connect(&document_.shells(), &ShellSolver::wantedChanged, shells, &QAction::setChecked);
    tools.addAction(shells);
    studyActions_ << scenarios.menuAction() << shells;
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
    findChild<QDockWidget*>("Pit by Pit")->hide();
    const auto announce = [this] {
        if (isSettled()) {
            Q_EMIT settled();
        }
    };
    connect(&document_, &Document::busyChanged, this, announce);
    connect(viewport_, &Viewport::busyChanged, this, announce);
    connect(&document_, &Document::modelChanged, this, &MainWindow::showStartOrStudy);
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
    view_.blockSignals(true);
    for (QObject* child : findChildren<QObject*>()) {
        child->blockSignals(qobject_cast<QLineEdit*>(child) != nullptr ||
                            qobject_cast<QAbstractSpinBox*>(child) != nullptr);
    }
    qDeleteAll(findChildren<QDockWidget*>());
    delete pages_;
}

bool MainWindow::isSettled() const {
    return !document_.isBusy() && !viewport_->isBusy();
}

void MainWindow::addDocks() {
    const auto addTabs = [this](Qt::DockWidgetArea area,
                                std::initializer_list<std::pair<const char*, QWidget*>> panels) {
        QDockWidget* first = nullptr;
        for (const auto& [title, panel] : panels) {
            auto* dock = new QDockWidget(title, this);
            dock->setObjectName(title);
            dock->setWidget(panel);
            first == nullptr ? addDockWidget(area, first = dock) : tabifyDockWidget(first, dock);
        }
        first->raise();
        return first;
    };
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::LeftDockWidgetArea, QTabWidget::North);
    QDockWidget* settings =
        addTabs(Qt::LeftDockWidgetArea, {{"Slopes", new SlopePanel(document_)},
                                         {"Economics", new EconomicsPanel(document_)},
                                         {"Limits", new LimitsPanel(document_, view_)},
                                         {"Shells", new ShellsPanel(document_, view_)},
                                         {"View", new ViewPanel(document_, view_)}});
    QDockWidget* results =
        addTabs(Qt::RightDockWidgetArea, {{"Optimal Pit", new ResultsPanel(document_)}});
    QDockWidget* block =
        addTabs(Qt::RightDockWidgetArea, {{"Block", makeBlockPanel(document_, view_)}});
    QDockWidget* chart =
        addTabs(Qt::BottomDockWidgetArea, {{"Pit by Pit", new PitByPitView(document_)}});
    chart->hide();
    connect(&document_.shells(), &ShellSolver::wantedChanged, this, [this, chart](bool wanted) {
        chart->setVisible(wanted);
        if (wanted) {
            resizeDocks({chart}, {pages_->width() * 3 / 5}, Qt::Horizontal);
            resizeDocks({chart}, {height() / 3}, Qt::Vertical);
        }
    });
    QDockWidget* below =
        addTabs(Qt::BottomDockWidgetArea, {{"Section", new SectionView(document_, view_)},
                                           {"Reserves", makeReservesPanel(document_)},
                                           {"Value of a Degree", new SlopeChart(document_)},
                                           {"Compare", makeComparePanel(document_, view_)}});
    settings->widget()->setMinimumWidth(300);
    results->widget()->setMinimumWidth(204);
    resizeDocks({settings, results}, {304, 220}, Qt::Horizontal);
    resizeDocks({results, block, below}, {height() * 3 / 5, height() * 2 / 5, height() / 4},
                Qt::Vertical);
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
    connect(&document_, &Document::solvedChanged, this, enableExports);
    enableExports();
    studyActions_ << addCommand(menu, "savePicture", "Save &Picture…", "Ctrl+P",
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

void MainWindow::addViewMenu(QToolBar& tools) {
    QMenu& menu = *menuBar()->addMenu("&View");
    const auto look = [this](Degrees bearing, Degrees tilt) {
        return [=, this] { viewport_->lookFrom(bearing, tilt); };
    };
    tools.addSeparator();
    tools.addActions(
        {addCommand(menu, "oblique", "&3D", "Ctrl+1", look(Camera().bearing, Camera().tilt)),
         addCommand(menu, "plan", "&Plan", "Ctrl+2", look({0}, {90})),
         addCommand(menu, "lookNorth", "Look &North", "Ctrl+3", look({0}, {0})),
         addCommand(menu, "lookEast", "Look &East", "Ctrl+4", look({90}, {0})),
         addCommand(menu, "zoomToPit", "&Zoom to Pit", "Ctrl+0",
                    [this] { viewport_->zoomToPit(); })});
    menu.addSeparator();
    for (const QDockWidget* dock : findChildren<QDockWidget*>()) {
        studyActions_ << dock->toggleViewAction();
        menu.addAction(studyActions_.back());
    }
    studyActions_ << addCommand(menu, "resetLayout", "&Reset Layout", "",
                                [this] { restoreState(firstLayout_); });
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
        hint->setVisible(document_.model() != nullptr && statusBar()->currentMessage().isEmpty());
    };
    connect(&document_, &Document::busyChanged, this, show);
    connect(&document_, &Document::modelChanged, this, show);
    show();
}

void MainWindow::showStartOrStudy() {
    const bool hasStudy = document_.model() != nullptr;
    if (hasStudy && !layout_.isEmpty()) {
        restoreState(std::exchange(layout_, {}));
    } else if (!hasStudy && layout_.isEmpty()) {
        layout_ = saveState();
        for (QDockWidget* dock : findChildren<QDockWidget*>()) {
            dock->hide();
        }
    }
    findChild<QToolBar*>("tools")->setVisible(hasStudy);
    pages_->setCurrentIndex(hasStudy ? 0 : 1);
    for (QAction* action : studyActions_) {
        action->setEnabled(hasStudy);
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
    QSettings().setValue("layout", layout_.isEmpty() ? saveState() : layout_);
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
