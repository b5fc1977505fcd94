#include "core/closure/pseudoflow.h"

#include "core/closure/pseudoflow_forest.h"

namespace pitwright {
namespace {

/// A stored digraph as a Network. A site is the vertex itself.
class StoredNetwork {
public:
    // The gap rule keeps labels within a few of the vertex count, so these cannot run out.
    using Label = std::uint32_t;
    using ArcIndex = std::uint32_t;

    explicit StoredNetwork(const Digraph& graph) : graph_(graph), labels_(graph.vertexCount()) {}

    Label& label(Vertex vertex) { return labels_[vertex]; }
    Vertex head(Vertex tail, ArcIndex arc) const { return graph_.heads(tail)[arc]; }

    bool seek(Vertex tail, ArcIndex& arc, Label wanted) const {
        const std::span<const Vertex> heads = graph_.heads(tail);
        while (arc < heads.size() && labels_[heads[arc]] != wanted) {
            ++arc;
        }
        return arc < heads.size();
    }

private:
    const Digraph& graph_;
    std::vector<Label> labels_;
};

} // namespace

std::optional<Closure> pseudoflow(const Digraph& graph, std::span<const Amount> values,
                                  Extreme extreme, const Progress& progress) {
    requireSolvable(graph, values);
    StoredNetwork network(graph);
    PseudoflowForest forest(network, graph.vertexCount());
    std::vector<Vertex> sources;
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        forest.place(vertex, vertex, values[vertex]);
        if (values[vertex] > 0) {
            sources.push_back(vertex);
        }
    }
    if (forest.solve(sources, progress) != PseudoflowOutcome::solved) {
        return std::nullopt;
    }
    std::vector<Amount> flow(graph.arcCount());
    forest.readFlows([&](Vertex tail, std::uint32_t arc,
                         Amount amount) { flow[graph.firstArc(tail) + arc] = amount; },
                     progress);
    if (progress.cancelled()) {
        return std::nullopt;
    }
    return closureFromFlow(graph, values, std::move(flow), extreme);
}

} // namespace pitwright
