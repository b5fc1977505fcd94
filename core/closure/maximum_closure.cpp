#include "core/closure/maximum_closure.h"

#include "core/closure/b_matching.h"
#include "core/closure/bipartite_reduction.h"
#include "core/closure/dinic.h"
#include "core/closure/karzanov.h"
#include "core/closure/pseudoflow.h"
#include "core/support/error.h"
#include "core/support/runtime.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::optional<int> maximiseBipartite(ClosureMethod method, ResidualNetwork& network,
                                     const Progress& progress) {
    switch (method) {
    case ClosureMethod::bipartiteFlow:
        return karzanovFlow(network, progress);
    case ClosureMethod::bMatching:
        return maximumBMatching(network, progress);
    default:
        return scaledBMatching(network, progress);
    }
}

} // namespace

std::vector<std::string> closureMethodNames() {
    return {"pseudoflow", "picard", "bipartite-flow", "b-matching", "scaled-b-matching"};
}

std::optional<Closure> maximumClosure(const Digraph& graph, std::span<const Amount> values,
                                      const ClosureOptions& options, const Progress& progress) {
    if (options.method == ClosureMethod::pseudoflow) {
        return pseudoflow(graph, values, options.extreme, progress);
    }
    requireSolvable(graph, values);
    std::optional<int> phases;
    std::vector<Amount> flow;
    if (options.method == ClosureMethod::picard) {
        ResidualNetwork network(graph, values, options.startingFlow);
        phases = dinicFlow(network, progress);
        flow = std::move(network.flow);
    } else if (const auto reduced = bipartiteReduction(graph, values, progress)) {
        ResidualNetwork network(*reduced, values,
                                matchingOfFlow(graph, values, options.startingFlow, *reduced));
        phases = maximiseBipartite(options.method, network, progress);
        if (phases) {
            flow = flowOfMatching(*reduced, network.flow, graph);
        }
    }
    if (!phases) {
        return std::nullopt;
    }
    // The closure grows from the unsaturated vertices. The thesis grows it in the bipartite graph,
    // which leaves vertices of value 0 undecided; the original arcs decide them.
    Closure closure = closureFromFlow(graph, values, std::move(flow), options.extreme);
    closure.phases = *phases;
    return closure;
}

void requireRoomForArcs(double arcs) {
    constexpr double bytesAnArc = 40;
    const double room = static_cast<double>(memoryLimit()) / 2;
    if (arcs * bytesAnArc > room || arcs > 1e9) {
        throw Error::badSetting(fmt::format(
            "this closure method would store about {} arcs in {:.1f} GB of memory, and there is "
            "room for {:.1f} GB. Use pseudoflow, which stores none",
            grouped(arcs), arcs * bytesAnArc / 1e9, std::min(room, bytesAnArc * 1e9) / 1e9));
    }
}

} // namespace pitwright
