#include "core/selection/dual_methods.h"

#include "core/selection/bipartite_form.h"
#include "core/selection/network_simplex.h"

namespace pitwright {

std::optional<Rise> riseByFlow(const AnchoredProblem& problem, std::size_t mostPivots,
                               const Progress& progress) {
    auto flow = networkSimplex(problem.values, problem.arcs, mostPivots, progress);
    if (!flow) {
        return std::nullopt;
    }
    return Rise{std::move(flow->heights), flow->pivots};
}

std::optional<Rise> riseByMatching(const AnchoredProblem& problem, const Progress& progress) {
    const std::vector<DifferenceArc> form = bipartiteForm(problem, progress);
    const Amount constant = problem.widestRange() + 1;
    // As a flow, an edge costs minus its weight, and spare capacity passes through a hub for free.
    std::vector<DifferenceArc> edges = form;
    for (DifferenceArc& edge : edges) {
        edge.limit -= constant;
    }
    std::vector<Amount> capacities = problem.values;
    const auto hub = static_cast<Vertex>(capacities.size());
    for (Vertex vertex = 0; vertex < hub; ++vertex) {
        edges.push_back(capacities[vertex] >= 0 ? DifferenceArc{vertex, hub}
                                                : DifferenceArc{hub, vertex});
    }
    capacities.push_back(0);
    auto matching = networkSimplex(capacities, edges, SIZE_MAX, progress);
    if (!matching) {
        return std::nullopt;
    }
    Heights& heights = matching->heights;
    heights.pop_back();
    for (Vertex vertex = 0; vertex < hub; ++vertex) {
        heights[vertex] =
            form.empty() ? 0 : heights[vertex] + (capacities[vertex] >= 0 ? constant : 0);
    }
    settleFreeVertices(problem, form, heights);
    return Rise{std::move(heights), matching->pivots};
}

} // namespace pitwright
