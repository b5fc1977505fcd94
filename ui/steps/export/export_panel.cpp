#include "ui/steps/export/export_panel.h"

#include "core/exports/export_formats.h"
#include "core/io/file_formats.h"
#include "core/io/files/atomic_file.h"
#include "core/project/settings/setting_text.h"
#include "core/support/text.h"
#include "ui/steps/export/export_names.h"
#include "ui/steps/export/kept_choices.h"
#include "ui/steps/export/outline_options.h"
#include "ui/steps/export/report_pdf.h"
#include "ui/steps/results/subject_choice.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/field_marks.h"
#include "ui/widgets/text_field.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QPushButton>
#include <QToolButton>

namespace pitwright {
namespace {

/// As against the whole report, with its figures.
bool holdsReserves(const ExportFormat& format) {
    return format.kind == ExportKind::report &&
           (format.extension == ".xlsx" || format.extension == ".csv");
}

/// Short enough for the footer.
QString fewOf(std::vector<std::string> names) {
    constexpr std::size_t most = 3;
    if (names.size() > most) {
        const std::string rest = "and " + std::to_string(names.size() - most + 1) + " more";
        names.resize(most - 1);
        names.push_back(rest);
    }
    return toQString(joined(names, ", "));
}

} // namespace

ExportPanel::ExportPanel(const StepParts& parts)
    : document_(parts.document), scene_(parts.scene),
      inStages_(makeTick("exportInStages", "", false)),
      lines_(new OutlineOptions(parts.document, parts.view)), previewNote_(makeHint("outlineNote")),
      extent_(makeCombo(
          "surfaceExtent", "How much of the ground to include",
          {"The pit shell alone", "Merged with the topography", "Along the blocks' faces"})),
      folder_(new QLineEdit), name_(new QLineEdit),
      epsg_(new TextField("EPSG code",
                          [this](const std::string& typed) {
                              document_.changeStudy("EPSG Code", [&](Study& study) {
                                  study.project.epsg =
                                      typed.empty() ? std::nullopt : std::optional(epsgIn(typed));
                              });
                          })),
      footer_(new QWidget), wrote_(plainLabel("exportWrote")),
      outcome_(plainLabel("exportOutcome")),
      export_(makeLeadingButton("startExport", "Export", [this] { start(); })) {
    auto* content = new QWidget;
    QFormLayout& form = *makeForm(content);
    QComboBox* subject = makeSubjectChoice("subject", document_.results());
    connect(subject, &QComboBox::activated, this,
            [this] { subject_ = document_.results().subject(); });
    form.addRow("Pit", subject);
    // Whoever has just been looking at a design will want to export it.
    const auto followDesign = [this] {
        if (!document_.scenario().design.isOn && subject_ == Results::Subject::design) {
            subject_ = Results::Subject::chosen;
        } else if (document_.scenario().design.isOn &&
                   document_.results().subject() == Results::Subject::design) {
            subject_ = Results::Subject::design;
        }
    };
    connect(&document_, &Document::projectChanged, this, followDesign);
    connect(&document_.results(), &Results::choiceChanged, this, followDesign);
    QLabel* cashFlow = makeHint(
        "cashFlowHint", "For the cash flow, run the Schedule step and choose its period here.");
    form.addRow(cashFlow);
    const auto showHint = [this, cashFlow] {
        cashFlow->setVisible(document_.scenario().finance.hasTerms() &&
                             document_.results().subject() != Results::Subject::period);
    };
    connect(&document_, &Document::projectChanged, cashFlow, showHint);
    connect(&document_.results(), &Results::choiceChanged, cashFlow, showHint);
    form.addRow(inStages_);
    inStages_->setToolTip("Its outlines and surface. The blocks always say which each is mined in");
    static_cast<QFormLayout*>(lines_->layout())->addRow(previewNote_);
    addRow(form, ExportKind::outlines, "Outlines", "As they are drawn in the view", lines_);
    addRow(form, ExportKind::surface, "Surface", "The smooth shell", extent_);
    addRow(form, ExportKind::blocks, "Blocks", "Your rows, with pit, value and destination");
    addRow(form, ExportKind::report, "Reserves",
           "The report's tables: the statement, any cash flow, and the rock by bench");
    addRow(form, ExportKind::report, "Report", "Plan, sections, charts, reserves and assumptions");
    addDestination(form);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    letNarrow(*outcome_);
    auto* foot = new QVBoxLayout(footer_);
    foot->setContentsMargins({});
    setTone(*wrote_, Tone::good);
    foot->addWidget(wrote_);
    foot->addWidget(outcome_);
    foot->addWidget(export_);

    choices_ = std::make_unique<KeptChoices>(*content, parts.view);
    connect(inStages_, &QCheckBox::toggled, this, &ExportPanel::refresh);
    connect(lines_, &OutlineOptions::changed, this, &ExportPanel::refresh);
    connect(&scene_, &LiveScene::changed, this, &ExportPanel::showPreviewNote);
    for (const auto signal :
         {&Document::shownChanged, &Document::busyChanged, &Document::projectChanged}) {
        connect(&document_, signal, this, &ExportPanel::refresh);
    }
    connect(&document_, &Document::opened, this, [this] {
        written_.clear();
        subject_ = Results::Subject::chosen;
        if (document_.model()) {
            suggestion_ = document_.suggestedFile("");
            folder_->setText(nameOf(suggestion_.parent_path()));
            name_->setText(nameOf(suggestion_.filename()));
            choices_->recall();
        }
    });
    connect(&document_, &Document::exported, this, [this](const Exported& files) {
        // Another page may have asked for it.
        const auto [scenario, excavation] = std::exchange(underWay_, {});
        if (scenario.empty()) {
            return;
        }
        written_[scenario] = {excavation, files.files.size(),
                              toQString("Wrote " + counted(files.files.size(), "file") + ". " +
                                        joined(files.notes, " "))};
    });
}

ExportPanel::~ExportPanel() = default;

void ExportPanel::addRow(QFormLayout& form, ExportKind kind, const QString& title,
                         const QString& tip, QWidget* options) {
    QCheckBox* wanted =
        makeTick(qUtf8Printable("export" + title), title, kind == ExportKind::outlines);
    wanted->setToolTip(tip);
    QComboBox* formats = makeCombo(qUtf8Printable(title.toLower() + "Format"), "The file's format");
    for (const ExportFormat& format : exportFormats()) {
        const QString extension = toQString(format.extension);
        if (format.kind == kind && holdsReserves(format) == (title == "Reserves")) {
            formats->addItem(toQString(format.name) + " (" + extension + ")", extension);
        }
    }
    form.addRow(wanted, formats);
    if (options == extent_) {
        form.addRow("", options);
    } else if (options != nullptr) {
        form.addRow(options);
    }
    const auto follow = [=, &form] {
        formats->setEnabled(wanted->isChecked());
        if (options != nullptr) {
            form.setRowVisible(options, wanted->isChecked());
        }
    };
    follow();
    connect(wanted, &QCheckBox::toggled, this, follow);
    connect(wanted, &QCheckBox::toggled, this, &ExportPanel::refresh);
    connect(formats, &QComboBox::currentIndexChanged, this, &ExportPanel::refresh);
    rows_.push_back({kind, "-" + title.toLower().toStdString(), wanted, formats});
}

void ExportPanel::addDestination(QFormLayout& form) {
    folder_->setObjectName("exportFolder");
    name_->setObjectName("exportName");
    epsg_->setObjectName("epsg");
    epsg_->setPlaceholderText("optional");
    epsg_->setToolTip("Such as 32719. It labels GIS files, and moves nothing");
    QToolButton* browse = makeIconButton("browse", Glyph::open, "Choose the folder", [this] {
        auto* dialog = new QFileDialog(this, "Export to a Folder", folder_->text());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::Directory);
        connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& folder) {
            folder_->setText(folder);
            Q_EMIT folder_->textEdited(folder);
        });
        dialog->open();
    });
    form.addRow("Folder", sideBySide({folder_, browse}));
    form.addRow("Names start", name_);
    form.addRow("EPSG code", epsg_);
    for (const QLineEdit* field : {folder_, name_}) {
        connect(field, &QLineEdit::textChanged, this, &ExportPanel::showOutcome);
    }
}

/// It follows the project's own name and place, but not over what the user has typed.
void ExportPanel::suggestDestination() {
    const std::filesystem::path before = std::exchange(suggestion_, document_.suggestedFile(""));
    if (before != suggestion_ && folder_->text() == nameOf(before.parent_path())) {
        folder_->setText(nameOf(suggestion_.parent_path()));
    }
    if (before != suggestion_ && name_->text() == nameOf(before.filename())) {
        name_->setText(nameOf(suggestion_.filename()));
    }
}

void ExportPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ExportPanel::hideEvent(QHideEvent* /*event*/) {
    scene_.previewOutlines(std::nullopt);
}

bool ExportPanel::isInStages() const {
    return inStages_->isChecked() && !document_.shown()->phases.empty();
}

void ExportPanel::refresh() {
    if (!isVisible() || !document_.model()) {
        return;
    }
    suggestDestination();
    const std::optional<int>& epsg = document_.project().epsg;
    epsg_->showValue(epsg ? QString::number(*epsg) : "");
    const SharedExcavation& shown = document_.shown();
    const bool isReady = shown && !shown->isPreview();
    inStages_->setVisible(isReady && !shown->phases.empty());
    std::optional<LiveScene::Outlines> outlines;
    if (isReady) {
        inStages_->setText("A file for each " + toQString(shown->phaseName));
        lines_->listBenches();
        if (rows_.front().wanted->isChecked()) {
            outlines = {lines_->choice(), isInStages()};
        }
    }
    scene_.previewOutlines(std::move(outlines));
    showOutcome();
}

void ExportPanel::showPreviewNote() {
    const auto& preview = scene_.scene().outlines;
    if (!preview) {
        previewNote_->setText(scene_.outlineFailure().isEmpty() ? "Drawing…"
                                                                : scene_.outlineFailure());
        return;
    }
    previewNote_->setText(toQString(counted(preview->lineCount, "line") + ", as drawn. " +
                                    counted(preview->specksDropped, "speck") + " dropped."));
}

Exports ExportPanel::chosen() const {
    Exports exports{.lines = lines_->choice(),
                    .extent = static_cast<PitShell::Extent>(extent_->currentIndex()),
                    .inStages = isInStages(),
                    .epsg = document_.project().epsg,
                    .pdfOf = pdfOf};
    const std::string start =
        name_->text().toStdString() + distinguishingName(document_.project(), *document_.shown());
    for (const Row& row : rows_) {
        if (row.wanted->isChecked()) {
            const std::string extension = row.format->currentData().toString().toStdString();
            // Those that can share a file get one name.
            const bool isShared = formatWithExtension(extension).writeCollection != nullptr;
            const std::string name = joined({start, isShared ? "-pit" : row.ending, extension}, "");
            exports.files.push_back({row.kind, toPath(folder_->text()) / name});
        }
    }
    if (exports.files.empty()) {
        throw Error::badSetting("Tick something to export.");
    }
    if (rows_.front().wanted->isChecked() && exports.lines.kinds.empty()) {
        throw Error::badSetting("Tick toes, crests or the rim.");
    }
    return exports;
}

void ExportPanel::showOutcome() {
    const Written* last = lastWritten();
    const bool isOfWhatIsShown =
        last != nullptr && document_.shown() && last->excavation.lock() == document_.shown();
    wrote_->setText(isOfWhatIsShown ? last->account : "");
    wrote_->setVisible(isOfWhatIsShown);
    if (!document_.canExport()) {
        outcome_->setText(document_.isBusy() ? "Waiting for the work under way…"
                                             : "Only a proven pit can be exported.");
        setTone(*outcome_, Tone::neutral);
        allowExport(false);
        return;
    }
    try {
        const Exports exports = chosen();
        requireWritable(exports);
        const auto inputs = inputsOf(document_.project(), *document_.model());
        std::vector<std::string> made;
        std::vector<std::string> replaced;
        for (const std::filesystem::path& file : targetsOf(exports, *document_.shown())) {
            requireNotInput(file, inputs);
            if (std::error_code ignored; std::filesystem::exists(file, ignored)) {
                replaced.push_back(file.filename().string());
            } else if (exports.epsg || file.extension() != ".prj") {
                made.push_back(file.filename().string());
            }
        }
        outcome_->setText(((made.empty() ? "" : "Will write " + fewOf(made) + "\n") +
                           (replaced.empty() ? "" : "Will replace " + fewOf(replaced)))
                              .trimmed());
        setTone(*outcome_, replaced.empty() ? Tone::neutral : Tone::caution);
        export_->setText(replaced.empty() ? "Export" : "Export and Replace");
        allowExport(true);
    } catch (const Error& error) {
        outcome_->setText(inWindowWords(error.what()));
        setTone(*outcome_, Tone::fault);
        allowExport(false);
    }
}

/// The footer minds the focus while the button cannot have it.
void ExportPanel::allowExport(bool allows) {
    if (!allows && export_->hasFocus()) {
        footer_->setFocus();
    }
    export_->setEnabled(allows);
    if (allows && footer_->hasFocus()) {
        export_->setFocus();
    }
}

void ExportPanel::start() {
    // What is on the screen must be what is written.
    if (const QStringList problems = problemsIn(*window()); !problems.empty()) {
        showError(
            this, "Nothing was exported",
            "A field holds an entry that was refused. Put it right, or press Escape in it.\n\n" +
                problems.join('\n'));
        return;
    }
    showOutcome();
    if (export_->isEnabled()) {
        underWay_ = {document_.scenario().name, document_.shown()};
        document_.exportPit(chosen());
    }
}

const ExportPanel::Written* ExportPanel::lastWritten() const {
    const auto found = written_.find(document_.scenario().name);
    return found == written_.end() ? nullptr : &found->second;
}

StepStatus ExportPanel::status() const {
    const Written* last = lastWritten();
    if (last == nullptr) {
        return {StepStatus::Kind::notRun, "Nothing yet"};
    }
    const Results& results = document_.results();
    const SharedExcavation exported = last->excavation.lock();
    for (const auto subject : Results::subjects) {
        if (exported && exported == results.excavationOf(subject) && !results.pit().isBusy()) {
            return {StepStatus::Kind::done, toQString(counted(last->fileCount, "file"))};
        }
    }
    return {StepStatus::Kind::stale, "Out of date"};
}

} // namespace pitwright
