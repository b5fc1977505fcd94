#pragma once

#include "core/selection/min_cost_flow.h"

namespace pitwright {

struct WeightedEdge {
    Vertex left = 0;
    Vertex right = 0;
    Amount weight = 1;
};

/// Each side's vertices count from 0. With every capacity 1 it is an assignment problem.
struct MatchingProblem {
    std::vector<Amount> leftCapacities;
    std::vector<Amount> rightCapacities;
    std::vector<WeightedEdge> edges;
};

// In both results the flow is each edge's number, and the cost is the total weight. Both are empty
// if cancelled, and throw Error for a negative capacity and where solveSelection does.

/// The b-matching of greatest weight, which need not saturate any vertex, through generalized
/// selection (3.2.2). That gives the dual, a price for each vertex; the matching is recovered on
/// the edges whose weight is just the sum of their ends' prices.
std::optional<FlowSolution> heaviestBMatching(const MatchingProblem& problem,
                                              const SelectionOptions& options = {},
                                              const Progress& progress = {});

/// The b-matching of least weight that saturates every vertex, as a minimum-cost flow.
std::optional<FlowSolution> lightestPerfectBMatching(const MatchingProblem& problem,
                                                     const SelectionOptions& options = {},
                                                     const Progress& progress = {});

} // namespace pitwright
