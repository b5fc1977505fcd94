#pragma once

#include "app/cli/report.h"
#include "core/project/excavation.h"
#include "core/project/pipeline.h"

namespace pitwright {

/// Adds the pit's totals and cut-offs to the text, and its whole reserves to the JSON.
void addReserves(const Excavation& excavation, Report& report);

/// Added to `object`.
Json jsonOfTally(const Valuation& valuation, const Tally& tally, Json object = Json::object());

Json jsonOfReserves(const Valuation& valuation, const Reserves& reserves);

} // namespace pitwright
