#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/excavation.h"

namespace pitwright {

/// Adds its shells and pushbacks, or its periods, to the flat table of reserves. Scripts read that
/// table, so the new rows and columns all come after its own.
void addFlatPlan(const Excavation& excavation, ReportTable& flat);

} // namespace pitwright
