#include "ui/steps/export/export_dialog.h"

#include "core/exports/export_formats.h"
#include "core/io/files/atomic_file.h"
#include "core/project/settings/setting_text.h"
#include "ui/steps/export/report_pdf.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include "core/exports/pit_report.h"
#include "core/support/text.h"
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace pitwright {
namespace {

/// As against the whole report, with its figures.
bool holdsReserves(const ExportFormat& format) {
    return format.kind == ExportKind::report &&
           (format.extension == ".xlsx" || format.extension == ".csv");
}

QString settingKeyOf(const QWidget* widget) {
    return "export/" + widget->objectName();
}

} // namespace

ExportDialog::ExportDialog(Document& document, const std::filesystem::path& suggestion,
                           QWidget* parent)
    : QDialog(parent), document_(document), excavation_(document.shown()),
      extent_(makeCombo("surfaceExtent", "How much of the ground to include",
                        {"The pit shell alone", "Merged with the topography"})),
      folder_(new QLineEdit(nameOf(std::filesystem::absolute(suggestion).parent_path()))),
      name_(new QLineEdit(nameOf(suggestion.filename()))), epsg_(new QLineEdit),
      outcome_(plainLabel("exportOutcome")) {
    setWindowTitle("Export");
    auto* grid = new QGridLayout;
    grid->setColumnStretch(2, 1);
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(10);
    addRow(*grid, ExportKind::outlines, "Outlines", makeLineOptions());
    extent_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    addRow(*grid, ExportKind::surface, "Surface", packedLeft({extent_}));
    addRow(*grid, ExportKind::blocks, "Blocks",
           new QLabel("Your rows, with pit, value and destination"));
    addRow(*grid, ExportKind::report, "Reserves",
           new QLabel("By bench, destination and rock type"));
    addRow(*grid, ExportKind::report, "Report",
           new QLabel("Plan, sections, charts, reserves and assumptions"));

    folder_->setObjectName("exportFolder");
    name_->setObjectName("exportName");
    epsg_->setObjectName("epsg");
    epsg_->setPlaceholderText("Optional, such as 32719. It labels GIS files, and moves nothing");
    epsg_->setText(document.project().epsg ? QString::number(*document.project().epsg) : "");
    auto* browse = makeButton("browse", "Browse…", [this] {
        auto* dialog = new QFileDialog(this, "Export to a Folder", folder_->text());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::Directory);
        connect(dialog, &QFileDialog::fileSelected, folder_, &QLineEdit::setText);
        dialog->open();
    });
    browse->setAutoDefault(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    export_ = buttons->addButton("Export", QDialogButtonBox::AcceptRole);
    export_->setObjectName("startExport");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    outcome_->setMinimumHeight(4 * fontMetrics().height());
    outcome_->setAlignment(Qt::AlignTop);

    auto* form = new QFormLayout(this);
    if (!excavation_->phases.empty()) {
        const QString title = toQString(excavation_->title);
        subject_ = makeCombo(
            "exportSubject", "Either way, the blocks say which each is mined in",
            {title, title + "; outlines and surface of each " + toQString(excavation_->phaseName)});
        form->addRow("Pit", subject_);
    }
    form->addRow(grid);
    form->addItem(new QSpacerItem(0, 10));
    form->addRow("Folder", sideBySide({folder_, browse}));
    form->addRow("Names start", name_);
    form->addRow("EPSG code", epsg_);
    form->addRow(outcome_);
    form->addRow(buttons);

    recallChoices();
    for (const QCheckBox* box : findChildren<QCheckBox*>()) {
        connect(box, &QCheckBox::toggled, this, &ExportDialog::showOutcome);
    }
    for (const QComboBox* combo : findChildren<QComboBox*>()) {
        connect(combo, &QComboBox::currentIndexChanged, this, &ExportDialog::showOutcome);
    }
    for (const QLineEdit* field : {folder_, name_, epsg_}) {
        connect(field, &QLineEdit::textChanged, this, &ExportDialog::showOutcome);
    }
    showOutcome();
}

void ExportDialog::addRow(QGridLayout& grid, ExportKind kind, const QString& title,
                          QWidget* options) {
    auto* wanted = new QCheckBox(title);
    wanted->setObjectName("export" + title);
    QComboBox* formats = makeCombo("", "The file's format");
    formats->setObjectName(title.toLower() + "Format");
    formats->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const ExportFormat& format : exportFormats()) {
        const QString extension = toQString(format.extension);
        if (format.kind == kind && holdsReserves(format) == (title == "Reserves")) {
            formats->addItem(toQString(format.name) + " (" + extension + ")", extension);
        }
    }
    for (QWidget* dependent : {static_cast<QWidget*>(formats), options}) {
        dependent->setEnabled(false);
        connect(wanted, &QCheckBox::toggled, dependent, &QWidget::setEnabled);
    }
    wanted->setFixedHeight(formats->sizeHint().height());
    const int row = grid.rowCount();
    grid.addWidget(wanted, row, 0, Qt::AlignTop);
    grid.addWidget(formats, row, 1, Qt::AlignTop);
    grid.addWidget(options, row, 2);
    wanted->setChecked(kind == ExportKind::outlines);
    rows_.push_back({kind, "-" + title.toLower().toStdString(), wanted, formats});
}

QWidget* ExportDialog::makeLineOptions() {
    for (const char* title : {"Toes", "Crests", "Rim"}) {
        lineKinds_.push_back(new QCheckBox(title));
        lineKinds_.back()->setObjectName(QString("lines") + title);
    }
    lineKinds_.front()->setChecked(true);
    style_ =
        makeCombo("outlineStyle", "Stepped lines follow the blocks' edges", {"Smooth", "Stepped"});
    lowest_ = makeCombo("lowestBench", "The floor of the lowest bench to export");
    highest_ = makeCombo("highestBench", "The floor of the highest bench to export");
    for (const ReserveLine& bench : excavation_->reserves().byBench) {
        lowest_->addItem(toQString(bench.name), bench.elevation);
        highest_->addItem(toQString(bench.name), bench.elevation);
    }
    lowest_->setCurrentIndex(lowest_->count() - 1);
    for (QComboBox* combo : {style_, lowest_, highest_}) {
        combo->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    }
    rockOnly_ = new QCheckBox("Rock only");
    rockOnly_->setObjectName("linesRockOnly");
    rockOnly_->setToolTip("Leave out air that the model lists as blocks of no value");
    stride_ = new QSpinBox;
    stride_->setObjectName("benchStride");
    stride_->setRange(1, 99);
    auto* options = new QWidget;
    auto* layout = new QVBoxLayout(options);
    layout->setContentsMargins({});
    layout->addWidget(packedLeft({style_, lineKinds_[0], lineKinds_[1], lineKinds_[2], rockOnly_}));
    layout->addWidget(packedLeft({new QLabel("Benches"), lowest_, new QLabel("to"), highest_,
                                  new QLabel("one in"), stride_}));
    return options;
}

Exports ExportDialog::chosen() const {
    Exports exports{.pdfOf = pdfOf};
    exports.inStages = subject_ != nullptr && subject_->currentIndex() == 1;
    exports.lines = {
        style_->currentIndex() == 0 ? OutlineStyle::smooth : OutlineStyle::stepped, {}, {}};
    for (std::size_t kind = 0; kind < lineKinds_.size(); ++kind) {
        if (lineKinds_[kind]->isChecked()) {
            exports.lines.kinds.push_back(static_cast<PitLine::Kind>(kind));
        }
    }
    exports.lines.enclosesListedAir = !rockOnly_->isChecked();
    // The whole range is open-ended, since a stage may reach beyond the pit that is shown.
    const double lowest = lowest_->currentData().toDouble();
    const double highest = highest_->currentData().toDouble();
    exports.lines.benches = {{lowest_->currentIndex() + 1 == lowest_->count() && exports.inStages
                                  ? -HUGE_VAL
                                  : std::min(lowest, highest),
                              highest_->currentIndex() == 0 ? HUGE_VAL : std::max(lowest, highest),
                              stride_->value()}};
    exports.extent = static_cast<PitShell::Extent>(extent_->currentIndex());
    if (const std::string code = epsg_->text().trimmed().toStdString(); !code.empty()) {
        exports.epsg = epsgIn(code);
    }
    for (const Row& row : rows_) {
        if (row.wanted->isChecked()) {
            exports.files.push_back(
                {row.kind,
                 toPath(folder_->text()) / (name_->text().toStdString() + row.ending +
                                            row.format->currentData().toString().toStdString())});
        }
    }
    if (exports.files.empty() ||
        (rows_.front().wanted->isChecked() && exports.lines.kinds.empty())) {
        throw Error::badSetting(exports.files.empty() ? "Choose something to export."
                                                      : "Choose toes, crests or the rim.");
    }
    return exports;
}

void ExportDialog::showOutcome() {
    try {
        const Exports exports = chosen();
        requireWritable(exports);
        const auto inputs = inputsOf(document_.project(), excavation_->model());
        std::vector<std::string> made;
        std::vector<std::string> replaced;
        for (const std::filesystem::path& file : targetsOf(exports, *excavation_)) {
            requireNotInput(file, inputs);
            if (std::error_code ignored; std::filesystem::exists(file, ignored)) {
                replaced.push_back(file.filename().string());
            } else if (exports.epsg || file.extension() != ".prj") {
                made.push_back(file.filename().string());
            }
        }
        outcome_->setText(((made.empty() ? "" : "Writes " + toQString(listed(made)) + "\n") +
                           (replaced.empty() ? "" : "Replaces " + toQString(listed(replaced))))
                              .trimmed());
        setTone(*outcome_, replaced.empty() ? Tone::neutral : Tone::caution);
        export_->setText(replaced.empty() ? "Export" : "Export and Replace");
        export_->setEnabled(true);
    } catch (const Error& error) {
        outcome_->setText(inWindowWords(error.what()));
        setTone(*outcome_, Tone::fault);
        export_->setEnabled(false);
    }
}

void ExportDialog::accept() {
    showOutcome();
    if (!export_->isEnabled()) {
        return;
    }
    const Exports exports = chosen();
    rememberChoices();
    document_.changeStudy("EPSG Code", [&](Study& study) { study.project.epsg = exports.epsg; });
    document_.exportPit(exports);
    QDialog::accept();
}

void ExportDialog::recallChoices() {
    const QSettings settings;
    for (QCheckBox* box : findChildren<QCheckBox*>()) {
        box->setChecked(settings.value(settingKeyOf(box), box->isChecked()).toBool());
    }
    for (QComboBox* combo : findChildren<QComboBox*>()) {
        combo->setCurrentText(settings.value(settingKeyOf(combo), combo->currentText()).toString());
    }
}

void ExportDialog::rememberChoices() const {
    QSettings settings;
    for (const QCheckBox* box : findChildren<QCheckBox*>()) {
        settings.setValue(settingKeyOf(box), box->isChecked());
    }
    for (const Row& row : rows_) {
        settings.setValue(settingKeyOf(row.format), row.format->currentText());
    }
    for (const QComboBox* combo : {style_, extent_}) {
        settings.setValue(settingKeyOf(combo), combo->currentText());
    }
}

} // namespace pitwright
