#pragma once

#include "core/project/production_plan.h"
#include "core/support/stopwatch.h"

namespace pitwright {

/// As planProduction, on shells at factorsToScheduleOn. Of `rates` it reads the pushbacks, the
/// discount rate and the capacity. The time limit runs on `stopwatch`.
std::shared_ptr<const ProductionPlan>
planProductionOn(const std::shared_ptr<const SolvedShells>& solved, const Deposit& deposit,
                 const ShellSettings& rates, const ScheduleSettings& settings,
                 const Stopwatch& stopwatch, const Progress& progress);

} // namespace pitwright
