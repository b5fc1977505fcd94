#include "ui/steps/schedule/schedule_view.h"

#include "core/exports/schedule_report.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace pitwright {
namespace {

QString valuesOf(const ProductionPlan& plan) {
    const auto valueOf = [&](ScheduleKind kind) {
        return QString("%1 (%2% under the bound)")
            .arg(briefNumber(plan.of(kind).npv), fullNumber(100 * plan.gapOf(kind), 1));
    };
    return QString("NPV by pushbacks %1, by blocks %2. Bound %3.")
        .arg(valueOf(ScheduleKind::pushbacks), valueOf(ScheduleKind::blocks),
             briefNumber(plan.bound));
}

QString whyThereIsNoPlan(const Results& results) {
    if (results.schedule().isBusy()) {
        return "Scheduling…";
    }
    return results.schedule().failure() + results.pit().failure();
}

} // namespace

std::shared_ptr<const ReportTable> PeriodBenchKey::compute(Stages& /*stages*/,
                                                           const Progress& /*progress*/) const {
    return std::make_shared<const ReportTable>(
        periodBenchTable(*production->deposit, *production->plan, kind));
}

ScheduleView::ScheduleView(Document& document)
    : document_(document),
      kind_(makeCombo("scheduleKind",
                      "Blocks are worth more, but come out scattered. Pushbacks go bench by bench",
                      {"Blocks", "Pushbacks"})),
      page_(makeCombo("schedulePage", "What to show",
                      {"Charts", "By period", "By pushback and bench"})),
      play_(makeButton("playSchedule", "Play", [this] { setPlaying(!clock_.isActive()); })),
      slider_(new Slider), values_(plainLabel("scheduleValues")),
      chart_(new FigureView("scheduleChart")), table_(makeTable("periodTable")),
      benches_(makeTable("benchTable")) {
    document.awaitSideWork(benchRows_.job());
    benches_->verticalHeader()->hide();
    kind_->setCurrentIndex(int(ScheduleKind::pushbacks));
    slider_->setObjectName("timeSlider");
    slider_->setToolTip("The pit at the end of this period is shown");
    slider_->setTickPosition(QSlider::TicksBelow);
    slider_->setPageStep(1);
    values_->setContentsMargins(4, 0, 4, 0);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->verticalHeader()->hide();
    QBoxLayout* layout = stackUnderControls(*this, {kind_, page_, play_, slider_}, *slider_);
    layout->addWidget(values_);
    layout->addWidget(chart_, 1);
    layout->addWidget(table_, 1);
    layout->addWidget(benches_, 1);

    connect(&document.results(), &Results::scheduleChanged, this, &ScheduleView::showPlan);
    connect(&document, &Document::busyChanged, this, &ScheduleView::showPlan);
    connect(&document, &Document::projectChanged, this, &ScheduleView::showPlan);
    connect(&document.results(), &Results::choiceChanged, this, &ScheduleView::showPlan);
    connect(page_, &QComboBox::currentIndexChanged, this, &ScheduleView::showPlan);
    connect(kind_, &QComboBox::currentIndexChanged, this,
            [this] { pick(slider_->value() == slider_->maximum() ? SIZE_MAX : slider_->value()); });
    connect(slider_, &QSlider::valueChanged, this, &ScheduleView::pick);
    connect(table_, &QTableWidget::cellClicked, slider_, &QSlider::setValue);
    chart_->onClick([this](QPointF place) { pickBarAt(place.x()); });
    clock_.setInterval(std::chrono::milliseconds(600));
    connect(&clock_, &QTimer::timeout, this, [this] {
        slider_->setValue(slider_->value() + 1);
        if (slider_->value() == slider_->maximum()) {
            setPlaying(false);
        }
    });
    showPlan();
}

void ScheduleView::pick(std::size_t period) {
    document_.results().pickPeriod(static_cast<ScheduleKind>(kind_->currentIndex()), period);
    showPlan();
}

void ScheduleView::pickBarAt(double x) {
    const auto planned = document_.results().schedule().value();
    if (!planned) {
        return;
    }
    const MineSchedule& schedule = planned->plan->of(document_.results().pickedPeriod().kind);
    if (const auto period = periodInChartAt(*planned->deposit, schedule, chart_->width(), x)) {
        pick(*period);
    }
}

void ScheduleView::setPlaying(bool plays) {
    if (plays && slider_->value() == slider_->maximum()) {
        slider_->setValue(0);
    }
    if (plays) {
        clock_.start();
    } else {
        clock_.stop();
    }
    play_->setText(plays ? "Pause" : "Play");
}

void ScheduleView::showBenches(std::optional<PeriodBenchKey> key) {
    benchRows_.want(document_.stages(), std::move(key));
    benchRows_.startIfDue();
    const auto& rows = benchRows_.value();
    if (std::exchange(benchRowsShown_, rows) != rows) {
        fillTable(*benches_, rows ? *rows : ReportTable(), document_.scenario().finance.currency);
    }
}

void ScheduleView::showPlan() {
    const auto planned = document_.results().schedule().value();
    const bool showsTable = planned && page_->currentIndex() == byPeriod;
    const bool showsBenches = planned && page_->currentIndex() == byBench;
    chart_->setVisible(!showsTable && !showsBenches);
    table_->setVisible(showsTable);
    benches_->setVisible(showsBenches);
    showBenches(showsBenches ? std::optional(
                                   PeriodBenchKey{planned, document_.results().pickedPeriod().kind})
                             : std::nullopt);
    const QString basis = document_.scenario().finance.hasTerms() ? "Before finance: " : "";
    values_->setText(planned ? basis + valuesOf(*planned->plan) : "");
    play_->setEnabled(planned != nullptr);
    slider_->setEnabled(planned != nullptr);
    if (!planned) {
        setPlaying(false);
        chart_->showMessage(whyThereIsNoPlan(document_.results()));
        return;
    }
    const PitResult::PeriodName period = document_.results().pickedPeriod();
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, static_cast<int>(planned->plan->of(period.kind).periods.size()) - 1);
    slider_->setValue(static_cast<int>(period.index));
    if (showsTable) {
        fillTable(*table_, periodTable(*planned->deposit, *planned->plan, period.kind),
                  document_.scenario().finance.currency);
        table_->selectRow(slider_->value());
    }
    chart_->showFigure([=](double width, double height) {
        return scheduleChart(*planned->deposit, planned->plan->of(period.kind), period.index, width,
                             height);
    });
}

} // namespace pitwright
