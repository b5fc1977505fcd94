#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/excavation.h"
#include "core/project/stages/stages.h"

namespace pitwright {

/// Adds its shells and pushbacks, or its periods, to the flat table of reserves. Scripts read that
/// table, so the new rows and columns all come after its own.
void addFlatPlan(const Excavation& excavation, ReportTable& flat);

/// Adds the statement, cash flow, reconciliation, sensitivity and grade-tonnage, where the scenario
/// has settings for them. Each table has columns of its own.
void addFlatStudy(const Project& project, const SharedExcavation& excavation, Stages& stages,
                  ReportTable& flat);

} // namespace pitwright
