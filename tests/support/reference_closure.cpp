#include "tests/support/reference_closure.h"

#include <lemon/smart_graph.h>

#include <lemon/preflow.h>

namespace pitwright {

ReferenceClosure referenceClosure(std::span<const Arc> arcs, std::span<const Amount> values,
                                  Extreme extreme) {
    using Graph = lemon::SmartDigraph;
    Graph graph;
    std::vector<Graph::Node> nodes;
    for (std::size_t node = 0; node < values.size() + 2; ++node) {
        nodes.push_back(graph.addNode());
    }
    const Graph::Node source = nodes[values.size()];
    const Graph::Node sink = nodes.back();
    Graph::ArcMap<Amount> capacity(graph);
    Amount unbounded = 1;
    for (std::size_t vertex = 0; vertex < values.size(); ++vertex) {
        const Amount tilted =
            values[vertex] * (std::ssize(values) + 1) + (extreme == Extreme::largest ? 1 : -1);
        capacity[tilted > 0 ? graph.addArc(source, nodes[vertex])
                            : graph.addArc(nodes[vertex], sink)] = std::abs(tilted);
        unbounded += std::abs(tilted);
    }
    for (const Arc& arc : arcs) {
        if (arc.tail != arc.head) {
            capacity[graph.addArc(nodes[arc.tail], nodes[arc.head])] = unbounded;
        }
    }
    lemon::Preflow<Graph, Graph::ArcMap<Amount>> preflow(graph, capacity, source, sink);
    preflow.runMinCut();
    ReferenceClosure closure;
    for (std::size_t vertex = 0; vertex < values.size(); ++vertex) {
        closure.chosen.push_back(preflow.minCut(nodes[vertex]));
        closure.value += closure.chosen.back() ? values[vertex] : 0;
    }
    return closure;
}

} // namespace pitwright
