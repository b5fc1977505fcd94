#include "core/closure/closure.h"

#include "core/support/error.h"

#include <fmt/format.h>

#include <utility>

namespace pitwright {
namespace {

/// The arcs along which more flow could be sent, turned round if `reversed`.
Digraph residualGraph(const Digraph& graph, std::span<const Amount> flow, bool reversed) {
    std::vector<Arc> arcs;
    arcs.reserve(graph.arcCount() + graph.vertexCount());
    graph.forEachArc([&](Vertex tail, Vertex head, std::uint32_t arc) {
        if (!reversed || flow[arc] > 0) {
            arcs.push_back({tail, head});
        }
        if (reversed || flow[arc] > 0) {
            arcs.push_back({head, tail});
        }
    });
    return {graph.vertexCount(), arcs};
}

} // namespace

std::vector<Amount> excessesAfter(const Digraph& graph, std::span<const Amount> values,
                                  std::span<const Amount> flow) {
    std::vector<Amount> excess(values.begin(), values.end());
    graph.forEachArc([&](Vertex tail, Vertex head, std::uint32_t arc) {
        excess[tail] -= flow[arc];
        excess[head] += flow[arc];
    });
    return excess;
}

void requireSolvable(const Digraph& graph, std::span<const Amount> values) {
    if (values.size() != graph.vertexCount()) {
        throw Error({}, fmt::format("there are {} values for {} vertices", values.size(),
                                    graph.vertexCount()));
    }
    Amount room = amountLimit;
    for (const Amount value : values) {
        if (value > room || value < -amountLimit) {
            throw Error({}, "the values would overflow: the positive ones may sum to 2^62 at "
                            "most, and none may be below -2^62");
        }
        room -= value > 0 ? value : 0;
    }
}

Closure closureFromFlow(const Digraph& graph, std::span<const Amount> values,
                        std::vector<Amount> flow, Extreme extreme) {
    // The smallest closure is all that an excess can reach. The largest is all that cannot reach a
    // deficit.
    const bool largest = extreme == Extreme::largest;
    const Digraph residual = residualGraph(graph, flow, largest);
    const std::vector<Amount> excess = excessesAfter(graph, values, flow);

    std::vector<bool> reached(graph.vertexCount());
    std::vector<Vertex> pending;
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        if (largest ? excess[vertex] < 0 : excess[vertex] > 0) {
            reached[vertex] = true;
            pending.push_back(vertex);
        }
    }
    while (!pending.empty()) {
        const Vertex vertex = pending.back();
        pending.pop_back();
        for (const Vertex next : residual.heads(vertex)) {
            if (!reached[next]) {
                reached[next] = true;
                pending.push_back(next);
            }
        }
    }
    if (largest) {
        reached.flip();
    }

    Closure closure{std::move(reached), 0, std::move(flow)};
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        closure.value += closure.chosen[vertex] ? values[vertex] : 0;
    }
    return closure;
}

} // namespace pitwright
