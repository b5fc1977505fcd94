#include "ui/window/main_window.h"

#include "core/support/runtime.h"
#include "ui/steps/design/design_step.h"
#include "ui/steps/economics/economics_step.h"
#include "ui/steps/export/export_step.h"
#include "ui/steps/model/model_step.h"
#include "ui/steps/pit/pit_step.h"
#include "ui/steps/reserves/reserves_step.h"
#include "ui/steps/results/block_pane.h"
#include "ui/steps/results/reserves_pane.h"
#include "ui/steps/schedule/schedule_step.h"
#include "ui/steps/shells/shells_step.h"
#include "ui/steps/slopes/slopes_step.h"
#include "ui/viewport/section_view.h"
#include "ui/viewport/view_bar.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/field_marks.h"
#include "ui/widgets/tab_order.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/window/commands.h"
#include "ui/window/manual.h"
#include "ui/window/scenario_commands.h"
#include "ui/window/start_page.h"

#include <QAbstractSpinBox>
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
#include <QToolButton>

namespace pitwright {
namespace {

/// In the order of the work.
std::vector<WorkStep> makeSteps(const StepParts& parts, FileCommands& files) {
    const ModelCommands commands{
        [&files] { files.editImport(); }, [&files] { files.chooseTopography(); },
        [&files] { files.chooseNewerModel(); }, [&files] { files.chooseSurvey(); }};
    return {makeModelStep(parts, commands), makeEconomicsStep(parts),
            makeSlopesStep(parts),          makePitStep(parts),
            makeShellsStep(parts),          makeDesignStep(parts),
            makeReservesStep(parts),        makeScheduleStep(parts),
            makeExportStep(parts)};
}

} // namespace

MainWindow::MainWindow()
    : view_(document_), scene_(document_, view_), files_(document_, this),
      viewport_(new Viewport(document_, view_, scene_)), pages_(new QStackedWidget) {
    applyTheme(QSettings().value("dark").toBool());
    setWindowIcon(QIcon(":/pitwright.png"));
    setAcceptDrops(true);

    Workspace::Tools tools{addFileAndEditMenus()};
    QMenu& scenarios = *menuBar()->addMenu("&Scenario");
    tools.overTheFigures =
        addScenarioCommands(document_, scenarios, [this] { workspace_->goTo("pit", "Compare"); });
    QMenu& steps = *menuBar()->addMenu("S&tep");
    studyActions_ << scenarios.menuAction() << steps.menuAction();
    addViewMenu(tools);
    addHelpMenu();
    const StepParts parts{document_,
                          view_,
                          scene_,
                          *viewport_,
                          {"Section", new SectionView(view_, scene_)},
                          {"Reserves", makeReservesPane(document_)},
                          {"Block", new BlockPane(document_, view_)}};
    // Before the workspace hears of it, so that its pages are shown.
    connect(&document_, &Document::modelChanged, this, &MainWindow::showStartOrStudy);
    workspace_ = new Workspace(parts, makeSteps(parts, files_), tools);
    addStepCommands(steps);
    pages_->addWidget(new StartPage(files_));
    pages_->addWidget(workspace_);
    setCentralWidget(pages_);
    addProgress();
    resize(QSize(1500, 920).boundedTo(screen()->availableSize() - QSize(0, 40)));
    restoreGeometry(QSettings().value("geometry").toByteArray());

    const auto announce = [this] {
        if (isSettled()) {
            Q_EMIT settled();
        }
    };
    connect(&document_, &Document::busyChanged, this, announce);
    connect(&document_, &Document::sideWorkChanged, this, announce);
    connect(&scene_, &LiveScene::busyChanged, this, announce);
    connect(&scene_, &LiveScene::changed, this,
            [this] { savePicture_->setEnabled(viewport_->canTakePicture()); });
    connect(workspace_, &Workspace::helpWanted, this, &MainWindow::showHelp);
    connect(&document_, &Document::settingWanted, this, &MainWindow::showSetting);
    connect(&document_, &Document::projectChanged, this, &MainWindow::showTitle);
    connect(&document_.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    // What was said of the last change would mislead once that is undone.
    connect(&document_.undoStack(), &QUndoStack::indexChanged, statusBar(),
            &QStatusBar::clearMessage);
    connect(&document_, &Document::announced, this,
            [this](const QString& message) { statusBar()->showMessage(message, 20'000); });
    showStartOrStudy();
    showTitle();
}

MainWindow::~MainWindow() {
    // The children would otherwise outlive the document that they watch.
    document_.blockSignals(true);
    document_.results().blockSignals(true);
    view_.blockSignals(true);
    scene_.blockSignals(true);
    for (QObject* child : findChildren<QObject*>()) {
        child->blockSignals(qobject_cast<QLineEdit*>(child) != nullptr ||
                            qobject_cast<QAbstractSpinBox*>(child) != nullptr);
    }
    pages_->hide();
    workspace_ = nullptr;
    delete pages_;
}

bool MainWindow::isSettled() const {
    return !document_.isBusy() && !document_.hasSideWork() && !scene_.isBusy();
}

QWidget* MainWindow::addFileAndEditMenus() {
    QMenu& file = *menuBar()->addMenu("&File");
    QAction* open = addCommand(file, {"open", "&Open…", "Ctrl+O", Glyph::open},
                               [this] { files_.chooseAndOpen(); });
    QMenu* recent = file.addMenu("Open &Recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& name : FileCommands::recentFiles()) {
            recent->addAction(QString(name).replace('&', "&&"), this,
                              [=, this] { files_.open(toPath(name)); });
        }
    });
    studyActions_ << addCommand(file, {"importSettings", "How the Model &Is Read…", "Ctrl+I"},
                                [this] { files_.editImport(); });
    file.addSeparator();
    QAction* save =
        addCommand(file, {"save", "&Save", "Ctrl+S", Glyph::save}, [this] { files_.save(); });
    studyActions_ << save << addCommand(file, {"saveAs", "Save &As…", "Ctrl+Shift+S"}, [this] {
        files_.saveAs();
    });
    file.addSeparator();
    studyActions_ << addCommand(file, {"export", "&Export", "Ctrl+E", Glyph::exports}, [this] {
        workspace_->goTo("export");
        QWidget* start = findChild<QPushButton*>("startExport");
        (start->isEnabled() ? start : start->parentWidget())->setFocus();
    });
    savePicture_ = addCommand(file, {"savePicture", "Save a &Picture…", "Ctrl+P", Glyph::picture},
                              [this] { files_.savePicture(*viewport_); });
    savePicture_->setEnabled(false);
    file.addSeparator();
    studyActions_ << addCommand(file, {"close", "&Close", "Ctrl+W"},
                                [this] { files_.whenSafe([this] { document_.close(); }); });
    addCommand(file, {"quit", "&Quit", "Ctrl+Q"}, [this] { close(); });

    QAction* undo = document_.undoStack().createUndoAction(this);
    undo->setObjectName("undo");
    undo->setIcon(iconOf(Glyph::undo));
    undo->setShortcut(QKeySequence("Ctrl+Z"));
    QAction* redo = document_.undoStack().createRedoAction(this);
    redo->setObjectName("redo");
    redo->setIcon(iconOf(Glyph::redo));
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    menuBar()->addMenu("&Edit")->addActions({undo, redo});
    QWidget* row = sideBySide({makeActionButton(*open, false), makeActionButton(*save, false),
                               makeActionButton(*undo, false), makeActionButton(*redo, false)});
    row->layout()->setSpacing(0);
    return row;
}

void MainWindow::addStepCommands(QMenu& menu) {
    for (const WorkStep& step : workspace_->steps()) {
        const QString keys = QString("Alt+%1").arg(menu.actions().size() + 1);
        addCommand(menu, {toQString(step.key) + "Command", step.title, keys, step.glyph},
                   [this, &step] { workspace_->goTo(step.key); });
    }
}

void MainWindow::addViewMenu(Workspace::Tools& tools) {
    using enum Viewport::Standpoint;
    QMenu& menu = *menuBar()->addMenu("&View");
    const auto look = [this](Viewport::Standpoint from) {
        return [=, this] { viewport_->lookFrom(from); };
    };
    const QList<QAction*> looks{
        addCommand(menu, {"oblique", "&3D", "Ctrl+1", Glyph::oblique}, look(oblique)),
        addCommand(menu, {"plan", "&Plan", "Ctrl+2", Glyph::plan}, look(plan)),
        addCommand(menu, {"lookNorth", "Look &North", "Ctrl+3", Glyph::lookNorth}, look(lookNorth)),
        addCommand(menu, {"lookEast", "Look &East", "Ctrl+4", Glyph::lookEast}, look(lookEast)),
        addCommand(menu, {"zoomToPit", "&Zoom to Pit", "Ctrl+0", Glyph::fit},
                   [this] { viewport_->zoomToPit(); })};
    looks[2]->setIconText("North");
    looks[3]->setIconText("East");
    tools.overTheView = new ViewBar(document_, view_, looks, *savePicture_);
    menu.addSeparator();
    tools.enlargeResults =
        addCommand(menu, {"enlargeResults", "&Larger Results", "Ctrl+L", Glyph::enlarge}, [] {});
    tools.enlargeResults->setCheckable(true);
    studyActions_ << looks << tools.enlargeResults;
    QAction* dark = addCommand(menu, {"dark", "&Dark Palette"}, [this] {
        QSettings().setValue("dark", !isDark(palette()));
        applyTheme(!isDark(palette()));
    });
    dark->setCheckable(true);
    dark->setChecked(QSettings().value("dark").toBool());
}

void MainWindow::addHelpMenu() {
    QMenu& menu = *menuBar()->addMenu("&Help");
    addCommand(menu, {"help", "Help on This &Step", "F1", Glyph::help}, [this] { showHelp(); });
    addCommand(menu, {"tutorial", "&Tutorial"}, [this] { showManual("tutorial.md"); });
    addCommand(menu, {"keys", "Mouse and &Keys"},
               [this] { showManual("window.md#mouse-and-keys"); });
    menu.addSeparator();
    addCommand(menu, {"about", "&About Pitwright"}, [this] {
        QMessageBox::about(this, "About Pitwright",
                           "Pitwright " + toQString(version()) +
                               "\nExact, live open-pit optimisation");
    });
}

void MainWindow::showHelp() {
    showManual(document_.model() ? "steps/" + toQString(workspace_->current().key) + ".md"
                                 : "tutorial.md");
}

void MainWindow::showManual(const QString& place) {
    if (manual_ == nullptr) {
        manual_ = new Manual(this);
    }
    manual_->openAt(place);
}

void MainWindow::addProgress() {
    auto* bar = new QProgressBar;
    bar->setFixedSize(220, fontMetrics().height() + 2);
    QPushButton* cancel =
        makeButton("cancel", "Cancel", [this] { document_.cancelReadingAndExporting(); });
    cancel->setFixedHeight(bar->height());
    QLabel* hint =
        makeHint("", " Drag to turn, right-drag to pan, scroll to zoom, click a block to see it");
    hint->setWordWrap(false);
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
        hint->setVisible(document_.model() && statusBar()->currentMessage().isEmpty());
    };
    connect(&document_, &Document::busyChanged, this, show);
    connect(&document_, &Document::opened, this, show);
    show();
}

void MainWindow::showStartOrStudy() {
    const bool hasStudy = document_.model() != nullptr;
    pages_->setCurrentIndex(hasStudy ? 1 : 0);
    for (QAction* action : studyActions_) {
        action->setEnabled(hasStudy);
    }
}

void MainWindow::showSetting(const QString& key) {
    if (key.startsWith("model.")) {
        files_.editImport(key.section('.', 1));
    } else {
        workspace_->showSetting(key.toStdString());
    }
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == fieldMarksEvent && workspace_ != nullptr) {
        workspace_->showStatuses();
    }
    return QMainWindow::event(event);
}

bool MainWindow::focusNextPrevChild(bool next) {
    // Panels are built again as the study changes, and Qt would put their fields last.
    orderTabsByLayout(*pages_);
    return QMainWindow::focusNextPrevChild(next);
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
