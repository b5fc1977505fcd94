#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/production_plan.h"

// A ProductionPlan as tables and a chart, for the window, the command line and the report alike.
namespace pitwright {

/// The bound and both values.
ReportTable scheduleSummary(const ProductionPlan& plan);
ReportTable periodTable(const Deposit& deposit, const ProductionPlan& plan, ScheduleKind kind);
/// A row for each bench that a period mines of a pushback, from the top down. It values every
/// mined row again, so it takes as long as the reserves do.
ReportTable periodBenchTable(const Deposit& deposit, const ProductionPlan& plan, ScheduleKind kind);

/// Side by side: tonnes, the first product's grade, and cash.
Figure scheduleChart(const Deposit& deposit, const MineSchedule& schedule, std::size_t highlighted,
                     double width, double height);

/// Whose bar is `x` from the left of that chart.
std::optional<std::size_t> periodInChartAt(const Deposit& deposit, const MineSchedule& schedule,
                                           double width, double x);

} // namespace pitwright
