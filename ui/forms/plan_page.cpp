#include "ui/forms/plan_page.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>

namespace pitwright {

PlanPage::PlanPage(Document& document, const QString& title, const char* outcomeName)
    : document_(document), settings_(new QVBoxLayout), figures_(new QVBoxLayout),
      outcome_(plainLabel(outcomeName)) {
    QLabel* heading = plainLabel("", title);
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.5);
    large.setBold(true);
    heading->setFont(large);
    settings_->addWidget(heading);
    figures_->addWidget(outcome_);
    auto* layout = new QHBoxLayout(this);
    layout->setSpacing(10);
    layout->addLayout(settings_, 2);
    layout->addLayout(figures_, 3);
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

void PlanPage::showFailure(QString message) {
    message[0] = message[0].toUpper();
    outcome_->setText(message);
    outcome_->show();
    setTone(*outcome_, Tone::fault);
    showAbsence({});
}

void PlanPage::showNothing(const QString& reason) {
    outcome_->clear();
    outcome_->hide();
    showAbsence(reason);
}

} // namespace pitwright
