#pragma once

#include "core/closure/closure.h"
#include "core/schedule/schedule_problem.h"

namespace pitwright {

/// Confirms precedence, every limit, and the value claimed. Shares no code with the schedulers.
Verdict checkSchedule(const ScheduleProblem& problem, std::span<const Period> periods, double npv);

} // namespace pitwright
