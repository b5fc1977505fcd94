#include "core/closure/closure_checker.h"

#include "core/support/wide_integer.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

/// A vertex is forced into every optimal closure if it has an excess, if a forced vertex needs it,
/// or if it sends flow to a forced vertex. Mirrored, these rules force vertices out.
std::vector<bool> forcedVertices(const Digraph& graph, const Closure& closure,
                                 const std::vector<WideInteger>& excess, bool forcedIn) {
    std::vector<std::vector<Vertex>> forces(graph.vertexCount());
    for (Vertex tail = 0; tail < graph.vertexCount(); ++tail) {
        for (auto arc = graph.firstArc(tail); arc < graph.firstArc(tail + 1); ++arc) {
            const Vertex cause = forcedIn ? tail : graph.head(arc);
            const Vertex effect = forcedIn ? graph.head(arc) : tail;
            forces[cause].push_back(effect);
            if (closure.flow[arc] > 0) {
                forces[effect].push_back(cause);
            }
        }
    }
    std::vector<Vertex> queue;
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        if (excess[vertex] * (forcedIn ? 1 : -1) > 0) {
            queue.push_back(vertex);
        }
    }
    std::vector<bool> forced(graph.vertexCount());
    for (std::size_t next = 0; next < queue.size(); ++next) {
        if (const Vertex vertex = queue[next]; !forced[vertex]) {
            forced[vertex] = true;
            queue.insert(queue.end(), forces[vertex].begin(), forces[vertex].end());
        }
    }
    return forced;
}

Verdict checkExtreme(const Digraph& graph, const Closure& closure,
                     const std::vector<WideInteger>& excess, Extreme extreme) {
    const bool smallest = extreme == Extreme::smallest;
    const std::vector<bool> forced = forcedVertices(graph, closure, excess, smallest);
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        if (closure.chosen[vertex] == smallest && !forced[vertex]) {
            return {fmt::format("vertex {} could be {} at no loss", vertex,
                                smallest ? "left out" : "added")};
        }
    }
    return {};
}

} // namespace

Verdict checkClosure(const Digraph& graph, std::span<const Amount> values, const Closure& closure,
                     Extreme extreme) {
    if (values.size() != graph.vertexCount() || closure.chosen.size() != graph.vertexCount() ||
        closure.flow.size() != graph.arcCount()) {
        return {"the answer does not have the problem's size"};
    }
    std::vector<WideInteger> excess(values.begin(), values.end());
    for (Vertex tail = 0; tail < graph.vertexCount(); ++tail) {
        for (auto arc = graph.firstArc(tail); arc < graph.firstArc(tail + 1); ++arc) {
            const Vertex head = graph.head(arc);
            if (closure.chosen[tail] && !closure.chosen[head]) {
                return {fmt::format("vertex {} is chosen without vertex {}", tail, head)};
            }
            if (closure.flow[arc] < 0) {
                return {fmt::format("the flow from {} to {} is negative", tail, head)};
            }
            excess[tail] -= closure.flow[arc];
            excess[head] += closure.flow[arc];
        }
    }

    WideInteger value = 0;
    WideInteger bound = 0;
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        value += closure.chosen[vertex] ? values[vertex] : 0;
        bound += excess[vertex] > 0 ? excess[vertex] : 0;
    }
    if (value != closure.value) {
        return {"the closure is not worth what is claimed"};
    }
    if (value != bound) {
        return {"the flow leaves room for a better closure"};
    }
    return checkExtreme(graph, closure, excess, extreme);
}

} // namespace pitwright
