#pragma once

#include "core/selection/anchored_problem.h"

namespace pitwright {

/// Selection through minimum-cost flow (3.3.3). The anchored problem's dual is a flow in the same
/// graph, with the values as supplies and the limits as costs; the optimal basis gives the heights.
/// Empty if cancelled, or after `mostPivots`.
std::optional<Rise> riseByFlow(const AnchoredProblem& problem, std::size_t mostPivots,
                               const Progress& progress);

/// The bipartite form through maximum-weight b-matching (3.2.3). Each arc is an edge that weighs a
/// constant less its limit, so the heaviest matching is perfect, and its dual gives the heights.
std::optional<Rise> riseByMatching(const AnchoredProblem& problem, const Progress& progress);

} // namespace pitwright
