#include "ui/steps/slopes/slope_chart.h"

#include "core/exports/slope_figure.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/widgets.h"

#include <QLabel>
#include <QVBoxLayout>

#include <cmath>

namespace pitwright {
namespace {

double angleOf(const Excavation& excavation) {
    return excavation.slope.value().flattest().value;
}

/// Every zone moves by as much as the general slope. Empty if one would leave 10 to 90 degrees.
std::optional<PitRules> movedTo(const Excavation& excavation, double angle) {
    PitRules rules = PitRules::of(excavation.scenario);
    std::vector<Rosette*> rosettes{&rules.slopes.rosette.emplace(*excavation.slope)};
    for (SlopeZone& zone : rules.slopes.zones) {
        rosettes.push_back(&zone.rosette);
    }
    const double change = angle - angleOf(excavation);
    for (Rosette* rosette : rosettes) {
        if (change != 0 &&
            (rosette->flattest().value + change < 10 || rosette->steepest().value + change > 90)) {
            return std::nullopt;
        }
        *rosette = rosette->withFlattest({rosette->flattest().value + change});
    }
    return rules;
}

} // namespace

SlopeChart::SlopeChart(const Document& document)
    : document_(document), worth_(plainLabel("degreeWorth")),
      figure_(new FigureView("slopeFigure")) {
    setObjectName("slopeChart");
    figure_->setMinimumWidth(260);
    stackUnderControls(*this, {worth_}, *worth_)->addWidget(figure_, 1);
    connect(&document, &Document::busyChanged, this, &SlopeChart::follow);
    connect(&document, &Document::shownChanged, this, &SlopeChart::follow);
    plot();
}

void SlopeChart::showEvent(QShowEvent* /*event*/) {
    follow();
}

void SlopeChart::hideEvent(QHideEvent* /*event*/) {
    next_.want(nullptr, std::nullopt);
}

void SlopeChart::follow() {
    const SharedExcavation& pit = document_.results().pit().latest();
    if (document_.isBusy()) {
        next_.want(nullptr, std::nullopt);
    } else if (!pit || !pit->slope || pit->scenario.slopes.angleColumn) {
        next_.want(nullptr, std::nullopt);
        basis_ = nullptr;
        plot();
    } else if (isVisible()) {
        const double angle = angleOf(*pit);
        if (!basis_ || basis_->deposit != pit->deposit ||
            movedTo(*basis_, angle) != movedTo(*pit, angle)) {
            totals_.clear();
            failedAngles_.clear();
        }
        basis_ = pit;
        totals_[angle] = {pit->value, pit->reserves().total.stripRatio()};
        solveNext();
    }
}

void SlopeChart::solveNext() {
    for (const int away : {-1, 1, -3, 3, -6, 6, -10, 10}) {
        const double angle = std::round(angleOf(*basis_)) + away;
        const auto rules = movedTo(*basis_, angle);
        if (!rules || totals_.contains(angle) || failedAngles_.contains(angle)) {
            continue;
        }
        next_.want(document_.stages(), PitTotalsKey{*rules});
        if (next_.isBusy()) {
            next_.startIfDue();
            break;
        }
        if (next_.value()) {
            totals_[angle] = *next_.value();
        } else {
            failedAngles_.insert(angle);
        }
    }
    plot();
}

void SlopeChart::plot() {
    worth_->clear();
    if (!basis_) {
        figure_->showMessage(document_.shown() ? "This needs a pit whose slopes are set by rosettes"
                                               : "");
        return;
    }
    const double angle = angleOf(*basis_);
    if (const double here = std::round(angle);
        totals_.contains(here - 1) && totals_.contains(here + 1)) {
        const double degree = (totals_[here + 1].value - totals_[here - 1].value) / 2;
        worth_->setText(QString("At %1°, one degree is worth %2")
                            .arg(here)
                            .arg(briefMoney(degree, document_.scenario().finance.currency)));
    }
    figure_->showFigure(std::bind_front(slopeFigure, totals_, angle));
}

} // namespace pitwright
