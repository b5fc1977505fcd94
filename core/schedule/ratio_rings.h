#pragma once

#include "core/schedule/schedule_problem.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// The linear relaxation of a schedule under just one resource (Chicoisne and others, 2012).
///
/// As a price on the resource rises, the best closure shrinks. The rings between those closures
/// have falling value for each unit used, and the relaxation mines them in turn, splitting a ring
/// between periods pro rata.
struct RatioRings {
    /// By block: when its ring is half mined, in periods; or later than all, if it never is.
    std::vector<double> times;

    /// By period: the most cash that any schedule can have made by its end.
    std::vector<double> mostCash;
};

/// Every block of `problem` is in its smallest ultimate pit. Empty if cancelled.
std::optional<RatioRings> ratioRings(const ScheduleProblem& problem, const Resource& resource,
                                     const Progress& progress);

} // namespace pitwright
