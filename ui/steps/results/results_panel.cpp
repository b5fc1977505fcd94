#include "ui/steps/results/results_panel.h"

#include "core/support/text.h"
#include "ui/steps/results/doubts_dialog.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QPushButton>

namespace pitwright {
namespace {

/// Empty unless the ultimate pit is shown in place of a shell or a period.
QString whyThePitStandsIn(const Results& results) {
    if (results.subject() == Results::Subject::pit || results.shown() != results.pit().latest()) {
        return {};
    }
    const bool isOfShells = results.subject() == Results::Subject::shell;
    const QString& failure = isOfShells ? results.shells().failure() : results.schedule().failure();
    const QString missing = isOfShells ? "shell" : "schedule";
    if (failure.isEmpty()) {
        return "This is the ultimate pit, until the " + missing + " is ready";
    }
    return "This is the ultimate pit. There is no " + missing + ": " + failure;
}

std::pair<QString, Tone> statusOf(const Document& document) {
    const SharedExcavation& shown = document.shown();
    if (shown && shown->isPreview()) {
        return {toQString(shown->statement), Tone::caution};
    }
    if (document.results().pit().isBusy()) {
        return {"Solving…", Tone::neutral};
    }
    if (!shown) {
        return {"Not solved", Tone::neutral};
    }
    if (!shown->isProven()) {
        return {"Not proven", Tone::fault};
    }
    if (const QString why = whyThePitStandsIn(document.results()); !why.isEmpty()) {
        return {why, Tone::caution};
    }
    const std::string caveat = caveatOf(document.doubts());
    if (caveat.empty()) {
        return {toQString(shown->statement), Tone::good};
    }
    // The caveat says "optimal" itself, in the only sense that then holds.
    const bool isReplaced = shown->claim == Excavation::Claim::optimal;
    return {toQString(isReplaced ? caveat : shown->statement + ". " + caveat), Tone::caution};
}

} // namespace

QString PitFigure::text(std::optional<double> shown) const {
    if (!shown) {
        return "–";
    }
    return decimals < 0
               ? briefNumber(*shown, unit)
               : (fullNumber(*shown, decimals) + (unit == "°" ? "" : " ") + unit).trimmed();
}

std::vector<PitFigure> figuresOf(const Excavation& excavation) {

    const BlockModel& model = excavation.model();
    const Valuation& valuation = excavation.deposit->valuation;
    const Tally& total = excavation.reserves().total;
    const auto when = [](bool known, double number) {
        return known ? std::optional(number) : std::nullopt;
    };
    const QString length = model.blockSizeIsAssumed               ? ""
                           : model.lengthUnit == LengthUnit::feet ? "ft"
                                                                  : "m";
    const QString amount = valuation.inputs().hasTonnes ? "t"
                           : length.isEmpty()           ? " cells"
                                                        : " " + length + "³";
    std::vector<PitFigure> figures{
        {"value", "Value", excavation.value, "", std::abs(excavation.value) < 1e6 ? 2 : 0},
        {"ore", "Ore", when(!excavation.isPreview(), total.oreTonnes), amount},
        {"waste", "Waste", when(!excavation.isPreview(), total.wasteTonnes), amount},
        {"stripRatio", "Strip ratio", total.stripRatio(), "", 2}};
    for (std::size_t index = 0; const Product& product : valuation.economics().products) {
        const QString name = toQString(product.name);
        figures.push_back({name + "Grade", name + " grade", total.grade(index),
                           toQString(nameOfUnit(product.gradeUnit)), 3});
        figures.push_back({name + "Metal", name + " in ore",
                           when(!excavation.isPreview(), total.metal(index++, valuation)),
                           toQString(nameOfUnit(product.priceUnit))});
    }
    const bool hasShape = model.hasPositions && excavation.survey.benches > 0;
    figures.insert(
        figures.end(),
        {{"blocks", "Blocks", double(excavation.survey.blocks), "", 0},
         {"depth", "Depth", when(hasShape, excavation.survey.depth), length, 0},
         {"floor", "Floor", when(hasShape, excavation.survey.floorElevation), length, 1},
         {"slopeError", "Slope error",
          excavation.slopeError ? when(true, excavation.slopeError->angle.value) : std::nullopt,
          "°", 2}});
    for (const auto& [name, cost, isMoved] : excavation.obstacles) {
        if (isMoved) {
            figures.push_back(
                {"moved" + toQString(name), "Moving " + toQString(name).left(14), cost, ""});
        }
    }
    return figures;
}

ResultsPanel::ResultsPanel(Document& document)
    : document_(document), subject_(makeCombo("subject", "What is shown, measured and exported")),
      headline_(plainLabel("headline")), status_(plainLabel("status")),
      doubts_(makeButton("doubts", "",
                         [this, &document] { (new DoubtsDialog(document, this))->open(); })),
      figures_(new QWidget), form_(makeForm(figures_)), warnings_(plainLabel("warnings")) {
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 2.3);
    large.setBold(true);
    headline_->setFont(large);
    form_->setContentsMargins({});
    warnings_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    for (QWidget* part : std::initializer_list<QWidget*>{subject_, headline_, status_, doubts_,
                                                         figures_, warnings_}) {
        layout->addWidget(part);
    }
    layout->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    connect(&document, &Document::shownChanged, this, &ResultsPanel::showFigures);
    connect(&document, &Document::busyChanged, this, &ResultsPanel::showStatus);
    connect(&document, &Document::projectChanged, this, &ResultsPanel::showFigures);
    connect(&document.results(), &Results::choiceChanged, this, &ResultsPanel::showSubjects);
    for (const auto signal :
         {&Results::choiceChanged, &Results::shellsChanged, &Results::scheduleChanged}) {
        connect(&document.results(), signal, this, &ResultsPanel::showStatus);
    }
    connect(subject_, &QComboBox::activated, this, [this, &document] {
        document.results().show(static_cast<Results::Subject>(subject_->currentData().toInt()));
    });
    showSubjects();
    showFigures();
}

void ResultsPanel::showFigures() {
    const Excavation* excavation = document_.shown().get();
    headline_->setText(excavation == nullptr            ? "–"
                       : excavation->survey.blocks == 0 ? "No pit"
                                                        : briefNumber(excavation->value));
    const std::vector<PitFigure> figures =
        excavation != nullptr ? figuresOf(*excavation) : std::vector<PitFigure>{};
    QStringList labels;
    for (const PitFigure& figure : figures) {
        labels << figure.label;
    }
    if (std::exchange(labels_, labels) != labels) {
        while (form_->rowCount() > 0) {
            form_->removeRow(0);
        }
        for (const PitFigure& figure : figures) {
            QLabel* label = plainLabel("", figure.label);
            QLabel* number = plainLabel(qUtf8Printable(figure.name));
            label->setWordWrap(false);
            number->setWordWrap(false);
            number->setAlignment(Qt::AlignRight);
            form_->addRow(label, number);
        }
    }
    for (int row = 0; const PitFigure& figure : figures) {
        static_cast<QLabel*>(form_->itemAt(row++, QFormLayout::FieldRole)->widget())
            ->setText(figure.text(figure.number));
    }
    if (excavation == nullptr || !excavation->isPreview()) {
        showWarnings();
    }
    showStatus();
}

void ResultsPanel::showWarnings() {
    const Excavation* excavation = document_.shown().get();
    const std::vector<Doubt> doubts = document_.doubts();
    std::vector<Doubt> accepted;
    std::ranges::copy_if(doubts, std::back_inserter(accepted), &Doubt::isAccepted);
    QStringList warnings;
    if (excavation == nullptr) {
        warnings << inWindowWords(document_.results().pit().failure().toStdString(),
                                  document_.project());
    } else {
        for (const std::string& warning : warningsBesides(accepted, excavation->warnings)) {
            warnings << inWindowWords(warning, document_.project());
        }
    }
    doubts_->setText(accepted.size() == doubts.size()
                         ? toQString(counted(doubts.size(), "Accepted Doubt")) + "…"
                         : "Review the Doubts…");
    doubts_->setVisible(!doubts.empty());
    const QString text = warnings.join("\n\n");
    warnings_->setText(text);
    setTone(*warnings_, excavation != nullptr ? Tone::caution : Tone::fault);
    warnings_->setVisible(!text.isEmpty());
}

void ResultsPanel::showStatus() {
    const auto [text, tone] = statusOf(document_);
    status_->setText(text);
    setTone(*status_, tone);

    // Figures that are not final are greyed.
    const bool isFinal = !document_.results().pit().isBusy();
    headline_->setEnabled(isFinal);
    figures_->setEnabled(isFinal);
}

void ResultsPanel::showSubjects() {
    using Subject = Results::Subject;
    const Results& results = document_.results();
    subject_->clear();
    for (const auto& [subject, label] : {std::pair{Subject::pit, "Ultimate pit"},
                                         {Subject::shell, "Picked shell"},
                                         {Subject::period, "Picked period"}}) {
        if (results.isWanted(subject)) {
            subject_->addItem(label, static_cast<int>(subject));
        }
    }
    subject_->setCurrentIndex(subject_->findData(static_cast<int>(results.subject())));
    subject_->setVisible(subject_->count() > 1);
}

} // namespace pitwright
