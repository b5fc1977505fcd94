#include "ui/steps/results/results_panel.h"

#include "core/support/text.h"
#include "ui/steps/results/doubts_dialog.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QPushButton>

namespace pitwright {

QString PitFigure::text(std::optional<double> shown) const {
    if (!shown) {
        return "–";
    }
    return decimals < 0
               ? briefNumber(*shown, unit)
               : (fullNumber(*shown, decimals) + (unit == "°" ? "" : " ") + unit).trimmed();
}

std::vector<PitFigure> figuresOf(const Solved& solved) {
    const PitResult& result = solved.result;
    const BlockModel& model = solved.model();
    const Valuation& valuation = solved.deposit->valuation;
    const Tally& total = solved.reserves.total;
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
        {"value", "Value", result.value, "", std::abs(result.value) < 1e6 ? 2 : 0},
        {"ore", "Ore", when(!result.isPreview, total.oreTonnes), amount},
        {"waste", "Waste", when(!result.isPreview, total.wasteTonnes), amount},
        {"stripRatio", "Strip ratio", total.stripRatio(), "", 2}};
    for (std::size_t index = 0; const Product& product : valuation.economics().products) {
        const QString name = toQString(product.name);
        figures.push_back({name + "Grade", name + " grade", total.grade(index),
                           toQString(nameOfUnit(product.gradeUnit)), 3});
        figures.push_back({name + "Metal", name + " in ore",
                           when(!result.isPreview, total.metal(index++, valuation)),
                           toQString(nameOfUnit(product.priceUnit))});
    }
    const bool hasShape = model.hasPositions && result.survey.benches > 0;
    figures.insert(
        figures.end(),
        {{"blocks", "Blocks", double(result.survey.blocks), "", 0},
         {"depth", "Depth", when(hasShape, result.survey.depth), length, 0},
         {"floor", "Floor", when(hasShape, result.survey.floorElevation), length, 1},
         {"slopeError", "Slope error",
          result.slopeError ? when(true, result.slopeError->angle.value) : std::nullopt, "°", 2}});
    for (const auto& [name, cost, isMoved] : result.obstacles) {
        if (isMoved) {
            figures.push_back(
                {"moved" + toQString(name), "Moving " + toQString(name).left(14), cost, ""});
        }
    }
    return figures;
}

ResultsPanel::ResultsPanel(Document& document)
    : document_(document), headline_(plainLabel("headline")), status_(plainLabel("status")),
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
    for (QWidget* part :
         std::initializer_list<QWidget*>{headline_, status_, doubts_, figures_, warnings_}) {
        layout->addWidget(part);
    }
    layout->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    connect(&document, &Document::solvedChanged, this, &ResultsPanel::showFigures);
    connect(&document, &Document::busyChanged, this, &ResultsPanel::showStatus);
    connect(&document, &Document::projectChanged, this, &ResultsPanel::showFigures);
    showFigures();
}

void ResultsPanel::showFigures() {
    const Solved* solved = document_.solved().get();
    headline_->setText(solved == nullptr                   ? "–"
                       : solved->result.survey.blocks == 0 ? "No pit"
                                                           : briefNumber(solved->result.value));
    const std::vector<PitFigure> figures =
        solved != nullptr ? figuresOf(*solved) : std::vector<PitFigure>{};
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
    if (solved == nullptr || !solved->result.isPreview) {
        showWarnings();
    }
    showStatus();
}

void ResultsPanel::showWarnings() {
    const Solved* solved = document_.solved().get();
    const std::vector<Doubt> doubts = document_.doubts();
    std::vector<Doubt> accepted;
    std::ranges::copy_if(doubts, std::back_inserter(accepted), &Doubt::isAccepted);
    QStringList warnings;
    if (solved == nullptr) {
        warnings << inWindowWords(document_.solver().failure().toStdString(), document_.project());
    } else {
        for (const std::string& warning : warningsBesides(accepted, solved->result.warnings)) {
            warnings << inWindowWords(warning, document_.project());
        }
    }
    doubts_->setText(accepted.size() == doubts.size()
                         ? toQString(counted(doubts.size(), "Accepted Doubt")) + "…"
                         : "Review the Doubts…");
    doubts_->setVisible(!doubts.empty());
    const QString text = warnings.join("\n\n");
    warnings_->setText(text);
    setTone(*warnings_, solved != nullptr ? Tone::caution : Tone::fault);
    warnings_->setVisible(!text.isEmpty());
}

void ResultsPanel::showStatus() {
    const Solved* solved = document_.solved().get();
    const bool busy = document_.solver().isBusy();
    const auto [text, tone] = solved != nullptr && solved->result.isPreview
                                  ? std::pair{"Preview, not yet proven", Tone::caution}
                              : busy              ? std::pair{"Solving…", Tone::neutral}
                              : solved == nullptr ? std::pair{"Not solved", Tone::neutral}
                              : solved->result.pit.verdict.proven()
                                  ? std::pair{"Proven optimal", Tone::good}
                                  : std::pair{"Not proven", Tone::fault};
    const auto shell =
        solved != nullptr && tone == Tone::good ? solved->result.shell : std::nullopt;
    status_->setText(shell ? QString("Shell %1, proven at factor %2. Valued at base prices")
                                 .arg(shell->index + 1)
                                 .arg(shell->factor)
                           : text);
    if (const auto period = tone == Tone::good ? solved->result.period : std::nullopt) {
        status_->setText(
            QString("Mined by the end of period %1, within every limit. Not discounted")
                .arg(period->index));
    }
    const std::string caveat = tone == Tone::good ? caveatOf(document_.doubts()) : "";
    if (!caveat.empty()) {
        const bool isUltimate = !solved->result.shell && !solved->result.period;
        status_->setText((isUltimate ? "" : status_->text() + ". ") + toQString(caveat));
    }
    setTone(*status_, caveat.empty() ? tone : Tone::caution);
    // Figures that are not final are greyed.
    headline_->setEnabled(!busy);
    figures_->setEnabled(!busy);
}

} // namespace pitwright
