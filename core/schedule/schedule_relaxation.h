#pragma once

#include "core/schedule/schedule_problem.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// A schedule in which a block may be split between periods.
struct Relaxation {
    double bound = 0;          ///< No schedule is worth more.
    std::vector<double> times; ///< By block: its mean period.
};

/// Starts from the RatioRings of each resource. With time and room, it goes on to the full linear
/// relaxation, by the method of Bienstock and Zuckerberg (2010):
///
/// There is a vertex for "this block is mined by this period". With a price on each limit the rest
/// is a closure problem, and its value is a bound whatever the prices. Vertices that no closure has
/// yet told apart are merged, and the small program on those groups gives the next prices.
///
/// Every block of `problem` is in its smallest ultimate pit. Empty if cancelled.
std::optional<Relaxation> relaxSchedule(const ScheduleProblem& problem, double seconds,
                                        const Progress& progress);

} // namespace pitwright
