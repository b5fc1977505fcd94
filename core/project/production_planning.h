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

/// The same, of a fixed pit and with no solve. It reads no pushbacks.
std::shared_ptr<const ProductionPlan>
planFixedProduction(const std::shared_ptr<const FixedPhases>& fixed, const ShellSettings& rates,
                    const ScheduleSettings& settings, const Stopwatch& stopwatch,
                    const Progress& progress);

} // namespace pitwright
