#include "core/selection/weighted_b_matching.h"

#include "core/support/error.h"
#include "core/support/wide_integer.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace pitwright {
namespace {

/// The left side supplies and the right side, numbered after it, demands.
FlowProblem asFlow(const MatchingProblem& problem) {
    FlowProblem flow{problem.leftCapacities};
    const auto leftCount = static_cast<Vertex>(flow.supplies.size());
    flow.supplies.insert(flow.supplies.end(), problem.rightCapacities.begin(),
                         problem.rightCapacities.end());
    for (Vertex vertex = 0; vertex < flow.supplies.size(); ++vertex) {
        if (flow.supplies[vertex] < 0) {
            throw Error({}, fmt::format("a capacity of {} is negative", flow.supplies[vertex]));
        }
        flow.supplies[vertex] *= vertex < leftCount ? 1 : -1;
    }
    for (const auto& [left, right, weight] : problem.edges) {
        if (left >= leftCount || right >= problem.rightCapacities.size()) {
            throw Error({}, fmt::format("edge [{}, {}] is out of range", left, right));
        }
        flow.arcs.push_back({left, leftCount + right, weight});
    }
    return flow;
}

/// A right vertex's price is its x. A left one's is its upper bound less its x.
SelectionProblem pricesOf(const FlowProblem& graph, Vertex leftCount) {
    const std::vector<Amount> zeros(graph.supplies.size());
    SelectionProblem prices{graph.supplies, zeros, zeros};
    for (const FlowArc& edge : graph.arcs) {
        prices.upper[edge.tail] = std::max(prices.upper[edge.tail], edge.cost);
    }
    const Amount heaviest = leftCount == 0 ? 0 : std::ranges::max(prices.upper);
    std::fill(prices.upper.begin() + leftCount, prices.upper.end(), heaviest);
    for (const FlowArc& edge : graph.arcs) {
        const WideInteger limit = WideInteger{prices.upper[edge.tail]} - edge.cost;
        prices.arcs.push_back({edge.tail, edge.head, narrowed(limit, "a weight")});
    }
    return prices;
}

} // namespace

std::optional<FlowSolution> heaviestBMatching(const MatchingProblem& problem,
                                              const SelectionOptions& options,
                                              const Progress& progress) {
    const auto leftCount = static_cast<Vertex>(problem.leftCapacities.size());
    const SelectionProblem prices = pricesOf(asFlow(problem), leftCount);
    const auto best = solveSelection(prices, options, progress);
    if (!best) {
        return std::nullopt;
    }
    // Only a vertex whose price is 0 may have capacity to spare, which one more vertex takes up.
    const std::vector<Amount>& x = best->x;
    const auto spare = static_cast<Vertex>(x.size());
    std::vector<Arc> tight;
    tight.reserve(prices.arcs.size());
    for (const auto& [tail, head, limit] : prices.arcs) {
        tight.push_back({tail, x[tail] - x[head] == limit ? head : tail});
    }
    for (Vertex vertex = 0; vertex < spare; ++vertex) {
        if (x[vertex] == (vertex < leftCount ? prices.upper[vertex] : 0)) {
            tight.push_back(vertex < leftCount ? Arc{vertex, spare} : Arc{spare, vertex});
        }
    }
    std::vector<Amount> supplies = prices.values;
    supplies.push_back(-std::accumulate(supplies.begin(), supplies.end(), Amount{0}));
    auto routed = routeSupplies(supplies, tight, options.closure, progress);
    if (!routed) {
        return std::nullopt;
    }
    FlowSolution solution{.flow = std::move(routed->flow), .iterations = best->iterations};
    solution.flow.resize(problem.edges.size());
    WideInteger weight = 0;
    for (std::size_t edge = 0; edge < problem.edges.size(); ++edge) {
        weight += WideInteger{solution.flow[edge]} * problem.edges[edge].weight;
    }
    solution.cost = narrowed(weight, "the weight");
    solution.verdict =
        routed->value == 0 ? best->verdict : Verdict{"the tight edges hold no such matching"};
    return solution;
}

std::optional<FlowSolution> lightestPerfectBMatching(const MatchingProblem& problem,
                                                     const SelectionOptions& options,
                                                     const Progress& progress) {
    auto solution = minCostFlow(asFlow(problem), options, progress);
    if (solution && !solution->failure.empty()) {
        solution->failure = "infeasible: no matching takes in every vertex";
    }
    return solution;
}

} // namespace pitwright
