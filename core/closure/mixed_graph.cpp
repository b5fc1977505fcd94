#include "core/closure/mixed_graph.h"

#include "core/closure/closure_checker.h"
#include "core/support/wide_integer.h"

#include <algorithm>
#include <numeric>

namespace pitwright {
namespace {

/// By vertex, the one that stands for all that edges tie it to.
std::vector<Vertex> leadersOf(const MixedGraph& graph) {
    std::vector<Vertex> leader(graph.values.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto find = [&](Vertex vertex) {
        while (leader[vertex] != vertex) {
            vertex = leader[vertex] = leader[leader[vertex]];
        }
        return vertex;
    };
    for (const Arc& edge : graph.edges) {
        const Vertex joined = find(edge.head);
        leader[find(edge.tail)] = joined;
    }
    for (Vertex vertex = 0; vertex < leader.size(); ++vertex) {
        leader[vertex] = find(vertex);
    }
    return leader;
}

} // namespace

std::optional<MixedClosure> maximumClosure(const MixedGraph& graph, const ClosureOptions& options,
                                           const Progress& progress) {
    const std::size_t count = graph.values.size();
    requireSolvable(Digraph(count, graph.arcs), graph.values);
    requireSolvable(Digraph(count, graph.edges), graph.values);
    const std::vector<Vertex> leader = leadersOf(graph);
    std::vector<WideInteger> sums(count);
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        sums[leader[vertex]] += graph.values[vertex];
    }
    // No gains can pay for a loss of amountLimit, so a greater one is the same to us.
    std::vector<Amount> values(count);
    std::ranges::transform(sums, values.begin(), [](WideInteger sum) {
        return static_cast<Amount>(std::max<WideInteger>(sum, -amountLimit));
    });
    std::vector<Arc> arcs;
    arcs.reserve(graph.arcs.size());
    for (const Arc& arc : graph.arcs) {
        arcs.push_back({leader[arc.tail], leader[arc.head]});
    }
    const Digraph shrunk(count, arcs);
    const auto closure =
        maximumClosure(shrunk, values, {options.method, options.extreme}, progress);
    if (!closure) {
        return std::nullopt;
    }
    MixedClosure result{std::vector<bool>(count), closure->value, closure->phases};
    for (Vertex vertex = 0; vertex < count; ++vertex) {
        result.chosen[vertex] = closure->chosen[leader[vertex]];
    }
    result.verdict = checkClosure(shrunk, values, *closure, options.extreme);
    return result;
}

} // namespace pitwright
