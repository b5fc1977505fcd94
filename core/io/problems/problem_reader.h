#pragma once

#include "core/closure/mixed_graph.h"
#include "core/selection/weighted_b_matching.h"

#include <filesystem>
#include <variant>

namespace pitwright {

/// A circulation whose last arc, which the file does not have, returns from the sink to the source.
struct MaxFlowProblem {
    FlowProblem circulation;
};

struct AssignmentProblem {
    MatchingProblem matching;
};

using GraphProblem = std::variant<MixedGraph, SelectionProblem, MatchingProblem, FlowProblem,
                                  MaxFlowProblem, AssignmentProblem>;

/// Reads JSON, or else DIMACS, as the first character shows. Throws Error, naming the line.
GraphProblem readGraphProblem(const std::filesystem::path& file);

} // namespace pitwright
