#include "core/selection/min_cost_flow.h"

#include "core/support/text.h"
#include "core/support/wide_integer.h"

#include <fmt/format.h>

#include <numeric>

namespace pitwright {
namespace {

/// The dual of the problem once it has no lower bounds or capacities. Its first arcs are the
/// problem's own, in order, and carry their flow above the lower bound.
SelectionProblem dualOf(const FlowProblem& problem) {
    std::vector<WideInteger> supplies(problem.supplies.begin(), problem.supplies.end());
    SelectionProblem dual;
    std::vector<DifferenceArc> spareArcs;
    WideInteger allCosts = 0;
    WideInteger dearest = 0;
    for (const auto& [tail, head, cost, lower, capacity] : problem.arcs) {
        supplies[tail] -= lower;
        supplies[head] += capacity.value_or(lower);
        dual.arcs.push_back({tail, capacity ? static_cast<Vertex>(supplies.size()) : head, cost});
        if (capacity) {
            // The new vertex draws the whole capacity: from the tail as flow, the rest from the
            // head.
            spareArcs.push_back({head, static_cast<Vertex>(supplies.size()), 0});
            supplies.push_back(WideInteger{lower} - *capacity);
        }
        const WideInteger size = cost < 0 ? -WideInteger{cost} : cost;
        allCosts += size;
        dearest = std::max(dearest, size);
    }
    dual.arcs.insert(dual.arcs.end(), spareArcs.begin(), spareArcs.end());
    for (const WideInteger supply : supplies) {
        dual.values.push_back(narrowed(supply, "a supply with its capacities"));
    }
    // Some optimum has no two heights further apart than the dearest path.
    const WideInteger range = std::min(allCosts, dearest * (std::ssize(problem.supplies) + 1));
    dual.lower.assign(supplies.size(), 0);
    dual.upper.assign(supplies.size(), narrowed(range, "the cost of a path"));
    dual.requireValid();
    return dual;
}

std::string plainFailureOf(const FlowProblem& problem) {
    for (const FlowArc& arc : problem.arcs) {
        requireInRange({arc.tail, arc.head}, problem.supplies.size());
        if (arc.capacity && *arc.capacity < arc.lower) {
            return fmt::format("infeasible: an arc's lower bound of {} is above its capacity of {}",
                               arc.lower, *arc.capacity);
        }
    }
    const WideInteger sum =
        std::accumulate(problem.supplies.begin(), problem.supplies.end(), WideInteger{0});
    return sum == 0 ? "" : fmt::format("infeasible: the supplies sum to {}, not 0", sum);
}

} // namespace

std::optional<Closure> routeSupplies(std::span<const Amount> supplies, std::span<const Arc> arcs,
                                     ClosureMethod method, const Progress& progress) {
    const Digraph graph(supplies.size(), arcs);
    auto routed = maximumClosure(graph, supplies, {method}, progress);
    if (routed) {
        const std::vector<Amount> byTail = routed->flow;
        std::vector<std::uint32_t> seen(supplies.size());
        for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
            routed->flow[arc] = byTail[graph.firstArc(arcs[arc].tail) + seen[arcs[arc].tail]++];
        }
    }
    return routed;
}

std::optional<FlowSolution> minCostFlow(const FlowProblem& problem, const SelectionOptions& options,
                                        const Progress& progress) {
    FlowSolution solution{.failure = plainFailureOf(problem)};
    if (!solution.failure.empty()) {
        return solution;
    }
    const SelectionProblem dual = dualOf(problem);
    std::vector<Arc> arcs;
    arcs.reserve(dual.arcs.size());
    for (const DifferenceArc& arc : dual.arcs) {
        arcs.push_back({arc.tail, arc.head});
    }
    const auto anyFlow = routeSupplies(dual.values, arcs, options.closure, progress);
    if (anyFlow && anyFlow->value > 0) {
        solution.shortfall = anyFlow->value;
        solution.failure = fmt::format("infeasible: {} of the supply cannot be delivered",
                                       counted(solution.shortfall, "unit"));
        return solution;
    }
    const auto heights = solveSelection(dual, options, progress);
    if (heights && heights->conflict) {
        solution.failure = "unbounded: a cycle of arcs with no capacity has a negative cost";
        return solution;
    }
    if (heights) {
        for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
            if (heights->x[arcs[arc].tail] - heights->x[arcs[arc].head] < dual.arcs[arc].limit) {
                arcs[arc].head = arcs[arc].tail; // A loop carries nothing, and keeps the numbering.
            }
        }
    }
    const auto onTightArcs = routeSupplies(dual.values, arcs, options.closure, progress);
    if (!heights || !onTightArcs) {
        return std::nullopt;
    }
    WideInteger cost = 0;
    for (std::size_t arc = 0; arc < problem.arcs.size(); ++arc) {
        const WideInteger flow = WideInteger{onTightArcs->flow[arc]} + problem.arcs[arc].lower;
        solution.flow.push_back(narrowed(flow, "a flow"));
        cost = narrowed(cost + flow * problem.arcs[arc].cost, "the cost");
    }
    solution.cost = static_cast<Amount>(cost);
    solution.iterations = heights->iterations;
    solution.verdict = onTightArcs->value == 0
                           ? heights->verdict
                           : Verdict{"the tight arcs cannot carry the supplies"};
    return solution;
}

} // namespace pitwright
