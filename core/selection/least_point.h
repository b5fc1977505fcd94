#pragma once

#include "core/selection/selection.h"

namespace pitwright {

/// Sets `x` to the feasible point that is least in every coordinate, or else `conflict`.
///
/// The thesis shifts by the lower bounds and starts from 0 (3.1), which holds only while no limit
/// turns negative; and from any other start its ascent can stop short. This raises the lower bounds
/// along the arcs, by Bellman and Ford's method, in O(nm) at worst.
Selection leastFeasiblePoint(const SelectionProblem& problem);

} // namespace pitwright
