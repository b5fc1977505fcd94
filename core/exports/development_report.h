#pragma once

#include "core/io/reports/report_document.h"
#include "core/operations/development.h"

// Released programs may count on these coming with it.
#include "core/model/grid.h"
#include "core/schedule/schedule_settings.h"

namespace pitwright {

ReportTable taskTable(const DevelopmentPlan& plan);
/// With the critical tasks in their own colour, and the slack of the others.
Figure ganttChart(const DevelopmentPlan& plan, double width, double height);
/// The least cost of each duration, with the plan's own marked.
Figure costCurveChart(const DevelopmentPlan& plan, double width, double height);

} // namespace pitwright
