#include "ui/forms/plan_page.h"

#include "core/support/text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>

namespace pitwright {

PlanPage::PlanPage(Document& document, const char* outcomeName)
    : document_(document), settings_(new QVBoxLayout), figures_(new QVBoxLayout),
      outcome_(plainLabel(outcomeName)) {
    figures_->addWidget(outcome_);
    auto* layout = new QHBoxLayout(this);
    layout->setSpacing(10);
    layout->addLayout(settings_, 4);
    layout->addLayout(figures_, 5);
    const auto refreshIfShown = [this] {
        if (isVisible()) {
            refresh();
        }
    };
    // Even a hidden page must let go of the last model.
    connect(&document, &Document::modelChanged, this, &PlanPage::refresh);
    connect(&document, &Document::projectChanged, this, refreshIfShown);
    connect(&document, &Document::shownChanged, this, refreshIfShown);
}

void PlanPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void PlanPage::showFailure(const QString& message) {
    outcome_->setText(capitalised(message));
    outcome_->show();
    setTone(*outcome_, Tone::fault);
    showAbsence({});
}

void PlanPage::showNothing(const QString& reason) {
    outcome_->clear();
    outcome_->hide();
    showAbsence(reason);
}

void PlanPage::narrowSettings() {
    static_cast<QBoxLayout*>(layout())->setStretch(0, 0);
}

void PlanPage::refreshAsWorkEnds() {
    connect(&document_.results(), &Results::busyChanged, this, [this] {
        if (isVisible()) {
            refresh();
        }
    });
}

void PlanPage::showWarnings(const std::vector<std::string>& warnings) {
    outcome_->setText(inWindowWords(joined(warnings, "\n"), document_.project()));
    outcome_->setVisible(!warnings.empty());
    setTone(*outcome_, Tone::caution);
}

QString PlanPage::whyThereIsNoChosenPit() const {
    const QString failure = document_.results().failureOf(Results::Subject::chosen);
    return failure.isEmpty() ? "Waiting for the study's pit…" : failure;
}

} // namespace pitwright
