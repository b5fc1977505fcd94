#pragma once

#include "core/selection/anchored_problem.h"

namespace pitwright {

struct SimplexSolution {
    std::vector<Amount> flow; ///< By arc.
    /// The dual: no arc has negative slack, and those that carry flow have none.
    Heights heights;
    std::size_t pivots = 0;
};

/// The cheapest flow that meets `supplies`, along unbounded arcs whose limits are their costs, by
/// the network simplex method with block pricing and strongly feasible trees.
///
/// The last vertex is the hub of the first tree: each supply of 0 or more needs an arc to it, and
/// each demand an arc from it. Supplies sum to 0, and no cycle may have a negative cost. Empty if
/// cancelled, or after `mostPivots`.
std::optional<SimplexSolution> networkSimplex(std::span<const Amount> supplies,
                                              std::span<const DifferenceArc> arcs,
                                              std::size_t mostPivots, const Progress& progress);

} // namespace pitwright
