#pragma once

#include "core/closure/residual_network.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

// Maximum b-matching: put a whole number on each edge of a bipartite graph, as many as can be in
// all, so that no vertex has more than its capacity.
//
// The graph is a network whose arcs all lead from a vertex of positive value, on the left, to one
// of negative value, on the right. A value's size is the capacity, an arc's flow is its number, and
// a vertex with no excess or deficit is saturated. Both algorithms enlarge the matching that they
// are given, and return how many referents they built. They are empty if cancelled.

/// Algorithm A (2.6), which generalises Hopcroft and Karp's. The referent is the union of all
/// shortest augmenting paths; each phase builds it and augments until it holds no more. A matching
/// of size B takes at most 2 sqrt(B) phases.
std::optional<int> maximumBMatching(ResidualNetwork& matching, const Progress& progress = {});

/// Algorithm B (2.7): A on the capacities floor(b / beta), with beta halving from the largest
/// capacity down to 1, and each result the start of the next.
std::optional<int> scaledBMatching(ResidualNetwork& matching, const Progress& progress = {});

} // namespace pitwright
