#pragma once

#include "core/selection/selection.h"

namespace pitwright {

struct FlowArc {
    Vertex tail = 0;
    Vertex head = 0;
    Amount cost = 0;
    Amount lower = 0;
    std::optional<Amount> capacity; ///< Unbounded if empty.
};

/// Each vertex must send out its supply more than it takes in. With no supplies it is a
/// circulation.
struct FlowProblem {
    std::vector<Amount> supplies;
    std::vector<FlowArc> arcs;
};

struct FlowSolution {
    /// Why there is no cheapest flow; if set, nothing else is but `shortfall`.
    std::string failure;
    Amount shortfall = 0;     ///< The supply that cannot be delivered, if that is why.
    std::vector<Amount> flow; ///< By arc.
    Amount cost = 0;
    std::size_t iterations = 0;
    Verdict verdict;
};

/// Minimum-cost flow through generalized selection (3.3). Lower bounds move into the supplies, and
/// each capacity becomes a vertex (3.3.1). The dual of what is left is a selection (3.3.2), and the
/// flow is recovered on its tight arcs. Costs may be negative. Empty if cancelled. Throws Error
/// where solveSelection does.
std::optional<FlowSolution> minCostFlow(const FlowProblem& problem,
                                        const SelectionOptions& options = {},
                                        const Progress& progress = {});

/// Moves as much of `supplies` to the demands as unbounded `arcs` allow. The flow is in the order
/// of the arcs, and the closure's value is the supply that is left.
std::optional<Closure> routeSupplies(std::span<const Amount> supplies, std::span<const Arc> arcs,
                                     ClosureMethod method, const Progress& progress);

} // namespace pitwright
