#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/study/drawn_designs.h"

namespace pitwright {

// Each is of an excavation that Pitwright drew.

/// What was asked, the worst that was measured, and where.
ReportTable designCheckTable(const Excavation& design);
/// With no rows if it has none.
ReportTable rampTable(const Excavation& design);
/// One phase's toes, crests, ramps and rim.
Figure designPlan(const Excavation& design, std::size_t phase, double width, double height);

} // namespace pitwright
