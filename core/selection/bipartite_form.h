#pragma once

#include "core/selection/anchored_problem.h"

namespace pitwright {

/// The bipartite form of 4.4, which has no bounds: an arc from every vertex of V+ (value 0 or more)
/// to every vertex of V-, whose limit is the shortest path between them. Sorted by tail.
///
/// Throws Error if it would not fit in memory. Incomplete if cancelled.
std::vector<DifferenceArc> bipartiteForm(const AnchoredProblem& problem, const Progress& progress);

/// Makes an optimum of the bipartite form one of the problem itself. The thesis's theorem 4.6 says
/// that it already is, but that fails for vertices of value 0, which the form leaves free: each is
/// put as high as its arcs allow, where the others of V+ already are.
void settleFreeVertices(const AnchoredProblem& problem, std::span<const DifferenceArc> form,
                        Heights& heights);

} // namespace pitwright
