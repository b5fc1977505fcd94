#pragma once

#include "core/schedule/schedule_problem.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

struct BlockSchedule {
    std::vector<Period> periods; ///< By block.
    double npv = 0;
    double bound = 0; ///< No schedule is worth more.
};

/// A good schedule, not a proven best one: it relaxes the problem, rounds that in topological
/// order, and anneals. It is worth no less than `known`, a feasible schedule, if one is given.
///
/// `seconds` sets an amount of work, so the result is the same on every run unless the machine
/// falls behind and the clock cuts it short. `secondsSpent` count against that clock. The bound and
/// a first schedule are always finished. Empty if cancelled. Throws Error for a cycle.
std::optional<BlockSchedule> scheduleBlocks(const ScheduleProblem& problem, double seconds,
                                            std::span<const Period> known = {},
                                            const Progress& progress = {}, double secondsSpent = 0);

} // namespace pitwright
