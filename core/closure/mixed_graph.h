#pragma once

#include "core/closure/maximum_closure.h"

namespace pitwright {

/// A closure problem that may also have edges, each of which means both ends or neither (2.1).
struct MixedGraph {
    std::vector<Amount> values;
    std::vector<Arc> arcs;
    std::vector<Arc> edges;
};

struct MixedClosure {
    std::vector<bool> chosen;
    Amount value = 0;
    int phases = 0;
    Verdict verdict;
};

/// Shrinks each edge to one vertex, solves what is left, and has that checked. Throws Error for a
/// vertex out of range, and where maximumClosure does. Empty if cancelled.
std::optional<MixedClosure> maximumClosure(const MixedGraph& graph,
                                           const ClosureOptions& options = {},
                                           const Progress& progress = {});

} // namespace pitwright
