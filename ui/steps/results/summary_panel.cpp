#include "ui/steps/results/summary_panel.h"

#include "core/project/study/drawn_designs.h"
#include "core/project/study/schedule_finance.h"
#include "core/support/text.h"
#include "ui/steps/results/headline_figures.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QPushButton>
#include <QScrollBar>

namespace pitwright {
namespace {

/// Empty unless the ultimate pit is shown in place of another.
QString whyThePitStandsIn(const Results& results) {
    if (results.excavationOf(results.subject()) || !results.pit().latest()) {
        return {};
    }
    const QString failure = results.failureOf(results.subject());
    const QString missing = std::array{"", "shell", "schedule", "chosen pit",
                                       "design"}[static_cast<std::size_t>(results.subject())];
    if (failure.isEmpty()) {
        return "This is the ultimate pit, until the " + missing + " is ready";
    }
    return "This is the ultimate pit. There is no " + missing + ": " + failure;
}

std::pair<QString, Tone> claimOf(const Document& document) {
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
    if (const DrawnDesigns* drawn = drawnDesignsOf(*shown)) {
        if (!document.results().isShownCurrent()) {
            return {"Designing…", Tone::neutral};
        }
        if (!drawn->areSound()) {
            return {toQString(shown->statement), Tone::fault};
        }
    }
    const std::vector<Doubt> doubts = document.doubts();
    std::string statement = shown->statement;
    // The headline over it is the whole schedule's, and is discounted.
    if (const auto* end = std::get_if<Excavation::OfSchedule>(&shown->origin)) {
        statement = shown->scenario.limits.minWidth ? "Within every limit but the width"
                                                    : "Within every limit";
        statement += ". Shown to the end of period " + std::to_string(end->period.index);
    }
    if (openCount(doubts) == 0) {
        return {toQString(statement), Tone::good};
    }
    const std::string start =
        shown->claim == Excavation::Claim::optimal ? "Optimal" : statement + ",";
    return {toQString(qualifiedClaim(start, doubts)), Tone::caution};
}

} // namespace

SummaryPanel::SummaryPanel(const Document& document, const std::function<void()>& reviewDoubts)
    : document_(document), title_(makeHeading("shownTitle", "")),
      headline_(makeHeading("headline", "", 2)), caption_(makeHint("headlineCaption")),
      status_(plainLabel("status")), doubts_(makeButton("doubts", "", reviewDoubts)),
      figures_(new QWidget), form_(makeForm(figures_)), warnings_(plainLabel("warnings")) {
    form_->setContentsMargins({});
    form_->setVerticalSpacing(3);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setSpacing(5);
    for (QWidget* part : std::initializer_list<QWidget*>{title_, headline_, caption_, status_,
                                                         doubts_, figures_, warnings_}) {
        layout->addWidget(part);
    }
    for (QLabel* wrapped : {title_, headline_, caption_, status_, warnings_}) {
        letNarrow(*wrapped);
    }
    layout->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setAccessibleName("Figures and warnings");
    // It has nothing to work by keys but its scroll bar.
    setFocusPolicy(Qt::NoFocus);
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this, [this](int /*least*/, int most) {
        setFocusPolicy(most > 0 ? Qt::TabFocus : Qt::NoFocus);
    });
    connect(&document, &Document::shownChanged, this, &SummaryPanel::showAll);
    connect(&document, &Document::projectChanged, this, &SummaryPanel::showAll);
    connect(&document, &Document::busyChanged, this, &SummaryPanel::showStatus);
    for (const auto signal :
         {&Results::choiceChanged, &Results::shellsChanged, &Results::scheduleChanged}) {
        connect(&document.results(), signal, this, &SummaryPanel::showStatus);
    }
    showAll();
}

void SummaryPanel::focusInEvent(QFocusEvent* /*event*/) {
    setFrameShape(QFrame::Box);
}

void SummaryPanel::focusOutEvent(QFocusEvent* /*event*/) {
    setFrameShape(QFrame::NoFrame);
}

void SummaryPanel::setListsDoubts(bool lists) {
    listsDoubts_ = lists;
    showWarnings();
}

void SummaryPanel::showAll() {
    showHeadline();
    showFigures();
    showWarnings();
    showStatus();
}

void SummaryPanel::showHeadline() {
    const SharedExcavation& shown = document_.shown();
    const std::string& currency = document_.scenario().finance.currency;
    const QString unit = currency.empty() ? ", in the model's own money" : "";
    const auto* end = shown ? std::get_if<Excavation::OfSchedule>(&shown->origin) : nullptr;
    if (end != nullptr) {
        title_->setText(toQString(titleOf(end->period.kind)));
        const MineSchedule& schedule = end->plan->of(end->period.kind);
        if (const FinanceSettings& finance = document_.scenario().finance; finance.hasTerms()) {
            headline_->setText(briefMoney(
                npvAfterFinance(schedule, finance, end->plan->discountPercent), currency));
            caption_->setText(QString("NPV at %1% after finance%2, or %3 before")
                                  .arg(QString::number(end->plan->discountPercent), unit,
                                       briefNumber(schedule.npv)));
            return;
        }
        headline_->setText(briefMoney(schedule.npv, currency));
        caption_->setText(
            QString("NPV at %1%, with period 0 undiscounted%2. It is %3% under the bound")
                .arg(QString::number(end->plan->discountPercent), unit,
                     fullNumber(100 * end->plan->gapOf(end->period.kind), 1)));
        return;
    }
    title_->setText(shown ? toQString(shown->title) : "Ultimate pit");
    const std::string chosen = chosenPitInWords(document_.scenario());
    const bool isAnother = shown && shown == document_.results().pit().latest() && !chosen.empty();
    caption_->setText(
        "Undiscounted value" + unit +
        (isAnother ? ". The study's own pit is " + toQString(chosen) + ": see Reserves" : ""));
    if (!shown) {
        headline_->setText("–");
    } else {
        headline_->setText(shown->survey.blocks == 0 ? "No pit"
                                                     : briefMoney(shown->value, currency));
    }
}

void SummaryPanel::showFigures() {
    const std::vector<PitFigure> figures =
        document_.shown() ? headlineFiguresOf(*document_.shown()) : std::vector<PitFigure>{};
    QStringList labels;
    for (const PitFigure& figure : figures) {
        labels << figure.label;
    }
    if (std::exchange(labels_, labels) != labels) {
        while (form_->rowCount() > 0) {
            form_->removeRow(0);
        }
        for (const PitFigure& figure : figures) {
            QLabel* label =
                plainLabel("", fontMetrics().elidedText(figure.label, Qt::ElideMiddle, 100));
            QLabel* number = plainLabel(qUtf8Printable(figure.name));
            label->setWordWrap(false);
            number->setWordWrap(false);
            number->setAlignment(Qt::AlignRight);
            form_->addRow(label, number);
        }
    }
    for (int row = 0; row < form_->rowCount(); ++row) {
        static_cast<QLabel*>(form_->itemAt(row, QFormLayout::FieldRole)->widget())
            ->setText(figures[row].text);
    }
}

void SummaryPanel::showWarnings() {
    const SharedExcavation& shown = document_.shown();
    // A preview has none, and the last ones stay until its proof has come.
    if (shown && shown->isPreview()) {
        return;
    }
    const std::vector<Doubt> doubts = document_.doubts();
    std::vector<Doubt> unlisted;
    std::ranges::copy_if(doubts, std::back_inserter(unlisted),
                         [this](const Doubt& doubt) { return doubt.isAccepted || !listsDoubts_; });
    const std::vector<std::string> warnings =
        shown ? warningsBesides(unlisted, shown->warnings)
              : std::vector{document_.results().pit().failure().toStdString()};
    QStringList paragraphs;
    for (const std::string& warning : warnings) {
        paragraphs << inWindowWords(warning, document_.project());
    }
    const std::size_t open = openCount(doubts);
    doubts_->setText(open == 0 ? toQString(counted(doubts.size(), "Accepted Doubt"))
                               : "Review " + toQString(counted(open, "Doubt")));
    doubts_->setVisible(!doubts.empty() && listsDoubts_);
    warnings_->setText(paragraphs.join("\n\n"));
    setTone(*warnings_, shown ? Tone::caution : Tone::fault);
    warnings_->setVisible(!warnings_->text().isEmpty());
}

void SummaryPanel::showStatus() {
    const auto [text, tone] = claimOf(document_);
    status_->setText(text);
    setTone(*status_, tone);

    // Figures that are not final are greyed.
    const Results& results = document_.results();
    const bool isFinal = !results.pit().isBusy() &&
                         results.standingOf(Results::Subject::design) != Results::Standing::working;
    headline_->setEnabled(isFinal);
    figures_->setEnabled(isFinal);
}

} // namespace pitwright
