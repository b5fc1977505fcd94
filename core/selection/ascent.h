#pragma once

#include "core/selection/anchored_problem.h"

namespace pitwright {

/// Algorithm I (4.3). From the least feasible point, raise the best closure of the tight arcs until
/// an arc or an upper bound stops it; repeat until that closure is empty. No x ever falls, so it
/// solves at most one closure for each unit of the upper bounds, and it ends on the least optimum.
std::optional<Rise> ascend(const AnchoredProblem& problem, const SelectionOptions& options,
                           const Progress& progress);

} // namespace pitwright
