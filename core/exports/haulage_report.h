#pragma once

#include "core/io/reports/report_document.h"
#include "core/operations/haulage.h"
#include "core/pit/outlines.h"
#include "core/project/pipeline.h"

namespace pitwright {

/// Why there are no hauls, as a clause.
std::string shortfallOf(const HaulPlan& plan);

std::vector<std::string> warningsAboutHauls(const Deposit& deposit, const HaulPlan& plan);

ReportTable dumpTable(const HaulPlan& plan);
ReportTable haulTable(const HaulPlan& plan);

/// The pit and the dumps in plan, with a line for each haul, as wide as its tonnes.
Figure haulMap(const Outlines& outlines, const HaulPlan& plan, double width, double height);

} // namespace pitwright
