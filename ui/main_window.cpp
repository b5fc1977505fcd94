#include "ui/main_window.h"

#include "core/support/runtime.h"
#include "ui/import/model_options_dialog.h"
#include "ui/panels/results_panel.h"
#include "ui/panels/slope_panel.h"
#include "ui/qt_text.h"
#include "ui/viewport/viewport.h"

#include <QComboBox>
#include <QDockWidget>
#include <QDragEnterEvent>
#include <QFileDialog>
#include <QFormLayout>
#include <QGroupBox>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QStatusBar>

namespace pitwright {

MainWindow::MainWindow()
    : viewport_(new Viewport(document_, this)),
      exportOutlines_(new QAction("&Export Outlines…", this)) {
    setWindowTitle("Pitwright");
    setWindowIcon(QIcon(":/pitwright.png"));
    setAcceptDrops(true);
    setCentralWidget(viewport_);
    addMenus();
    addSidePanel();
    addProgress();
    resize(1280, 720);

    const auto announce = [this] {
        if (isSettled()) {
            Q_EMIT settled();
        }
    };
    connect(&document_, &Document::busyChanged, this, announce);
    connect(viewport_, &Viewport::busyChanged, this, announce);
    connect(&document_, &Document::depositChanged, this, [this] {
        setWindowTitle(nameOf(document_.opening().file.filename()) + " – Pitwright");
    });
    connect(&document_, &Document::openFailed, this,
            [this](const Opening& opening, const Error& error) {
                if (asksQuestions_ && error.kind() == Error::Kind::needsModelOption) {
                    askAbout(opening, error.what());
                } else if (asksQuestions_) {
                    showError("The model was not opened", error.what());
                }
            });
    connect(&document_, &Document::exportFailed, this,
            [this](const QString& message) { showError("Nothing was exported", message); });
    connect(&document_, &Document::exported, this, [this](const Exports& exports) {
        statusBar()->showMessage("Wrote " +
                                 nameOf(exports.outlines ? *exports.outlines : *exports.surface));
    });
}

MainWindow::~MainWindow() {
    // The children would otherwise outlive the document that they watch.
    disconnect(&document_, nullptr, nullptr, nullptr);
    delete viewport_;
}

bool MainWindow::isSettled() const {
    return !document_.isBusy() && !viewport_->isBusy();
}

void MainWindow::addSidePanel() {
    auto* side = new QWidget(this);
    auto* layout = new QVBoxLayout(side);
    const auto addGroup = [&](const QString& title, QWidget* content) {
        auto* group = new QGroupBox(title, side);
        (new QVBoxLayout(group))->addWidget(content);
        group->layout()->setContentsMargins({});
        layout->addWidget(group);
    };
    addGroup("Slope", new SlopePanel(document_, side));
    addGroup("Optimal pit", new ResultsPanel(document_, side));
    addGroup("View", makeViewControls());
    auto* exportButton = new QPushButton("Export Outlines…", side);
    exportButton->setEnabled(false);
    connect(exportButton, &QPushButton::clicked, exportOutlines_, &QAction::trigger);
    connect(exportOutlines_, &QAction::enabledChanged, exportButton, &QWidget::setEnabled);
    layout->addWidget(exportButton);
    layout->addStretch();

    auto* scroll = new QScrollArea(this);
    scroll->setWidget(side);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setMinimumWidth(300);
    auto* dock = new QDockWidget(this);
    dock->setTitleBarWidget(new QWidget(dock));
    dock->toggleViewAction()->setVisible(false);
    dock->setWidget(scroll);
    addDockWidget(Qt::LeftDockWidgetArea, dock);
}

QWidget* MainWindow::makeViewControls() {
    auto* controls = new QWidget(this);
    auto* colourBy = new QComboBox(controls);
    colourBy->setObjectName("colourBy");
    colourBy->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    (new QFormLayout(controls))->addRow("Colour walls by", colourBy);
    connect(&document_, &Document::depositChanged, this, [this, colourBy] {
        colourBy->clear();
        colourBy->addItem("Elevation");
        for (const Attribute& attribute : document_.deposit()->model.table.attributes) {
            colourBy->addItem(toQString(attribute.name));
        }
        const auto shown = viewport_->colourAttribute();
        colourBy->setCurrentIndex(shown ? static_cast<int>(*shown) + 1 : 0);
    });
    connect(colourBy, &QComboBox::activated, this, [this](int index) {
        viewport_->colourBy(index > 0 ? std::optional<std::size_t>(index - 1) : std::nullopt);
    });
    return controls;
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu("&File");
    file->addAction("&Open…", QKeySequence::Open, this, &MainWindow::chooseModel)
        ->setObjectName("open");
    QAction* reread =
        file->addAction("&Model Settings…", this, [this] { askAbout(document_.opening(), {}); });
    file->addSeparator();
    exportOutlines_->setObjectName("exportOutlines");
    exportOutlines_->setShortcut(QKeySequence("Ctrl+E"));
    connect(exportOutlines_, &QAction::triggered, this, [this] { chooseExport(true); });
    file->addAction(exportOutlines_);
    QAction* exportSurface =
        file->addAction("Export &Surface…", this, [this] { chooseExport(false); });
    file->addSeparator();
    file->addAction("&Quit", QKeySequence("Ctrl+Q"), this, &QWidget::close);
    menuBar()->addMenu("&View")->addAction("&Reset Camera", QKeySequence("Home"), viewport_,
                                           &Viewport::resetCamera);
    menuBar()->addMenu("&Help")->addAction("&About Pitwright", this, [this] {
        QMessageBox::about(this, "About Pitwright",
                           "Pitwright " + toQString(version()) +
                               "\nExact, live open-pit optimisation");
    });

    const auto enable = [=, this] {
        reread->setEnabled(document_.deposit() != nullptr);
        exportOutlines_->setEnabled(document_.canExport());
        exportSurface->setEnabled(document_.canExport());
    };
    connect(&document_, &Document::busyChanged, this, enable);
    enable();
}

void MainWindow::addProgress() {
    auto* bar = new QProgressBar(this);
    bar->setFixedSize(220, fontMetrics().height() + 2);
    auto* cancel = new QPushButton("Cancel", this);
    cancel->setFixedHeight(bar->height());
    statusBar()->addPermanentWidget(bar);
    statusBar()->addPermanentWidget(cancel);
    statusBar()->showMessage(
        "Drag to turn the view, drag with the right button to pan, scroll to zoom");
    connect(cancel, &QPushButton::clicked, &document_, &Document::cancelOpening);
    connect(&document_, &Document::progressed, bar, [bar](const QString& stage, double fraction) {
        bar->setFormat(stage);
        bar->setValue(static_cast<int>(fraction * 100));
    });
    const auto show = [=, this] {
        bar->setVisible(document_.isBusy());
        cancel->setVisible(document_.isOpening());
    };
    connect(&document_, &Document::busyChanged, this, show);
    show();
}

void MainWindow::chooseModel() {
    auto* dialog =
        new QFileDialog(this, "Open a block model", nameOf(document_.opening().file.parent_path()),
                        "Block models (*.csv *.txt *.tsv *.dat *.upit *.cpit *.gz);;All files (*)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this,
            [this](const QString& file) { document_.open({toPath(file)}); });
    dialog->open();
}

void MainWindow::chooseExport(bool outlines) {
    const QString stepped = "Stepped outlines, along block edges (*.dxf)";
    auto* dialog =
        new QFileDialog(this, outlines ? "Export outlines" : "Export the surface", {},
                        outlines ? "Smooth outlines (*.dxf);;" + stepped : "DXF (*.dxf)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("dxf");
    dialog->selectFile(outlines ? "pit-outlines.dxf" : "pit-surface.dxf");
    connect(dialog, &QFileDialog::fileSelected, this, [=, this](const QString& file) {
        Exports exports;
        (outlines ? exports.outlines : exports.surface) = toPath(file);
        exports.outlineStyle =
            dialog->selectedNameFilter() == stepped ? OutlineStyle::stepped : OutlineStyle::smooth;
        document_.exportPit(exports);
    });
    dialog->open();
}

void MainWindow::askAbout(const Opening& opening, const QString& problem) {
    auto* dialog = new ModelOptionsDialog(opening, problem, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog] { document_.open(dialog->opening()); });
    dialog->open();
}

void MainWindow::showError(const QString& title, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, message, QMessageBox::Ok, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (const QList<QUrl> urls = event->mimeData()->urls();
        !urls.empty() && urls.front().isLocalFile()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    document_.open({toPath(event->mimeData()->urls().value(0).toLocalFile())});
    event->acceptProposedAction();
}

} // namespace pitwright
