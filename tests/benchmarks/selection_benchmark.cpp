// Times the selection method auto, proof included, beside LEMON's network simplex on the dual.

#include "core/support/stopwatch.h"
#include "tests/benchmarks/thesis_problems.h"

#include <fmt/format.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

using namespace pitwright;

namespace {

Amount costOfDual(const SelectionProblem& problem) {
    using Graph = lemon::SmartDigraph;
    Graph graph;
    Graph::ArcMap<Amount> costs(graph);
    Graph::NodeMap<Amount> supplies(graph);
    const Graph::Node anchor = graph.addNode();
    supplies[anchor] = 0;
    std::vector<Graph::Node> nodes;
    for (std::size_t vertex = 0; vertex < problem.values.size(); ++vertex) {
        nodes.push_back(graph.addNode());
        supplies[nodes.back()] = problem.values[vertex];
        supplies[anchor] -= problem.values[vertex];
        costs[graph.addArc(nodes.back(), anchor)] = problem.upper[vertex];
        costs[graph.addArc(anchor, nodes.back())] = -problem.lower[vertex];
    }
    for (const auto& [tail, head, limit] : problem.arcs) {
        costs[graph.addArc(nodes[tail], nodes[head])] = limit;
    }
    lemon::NetworkSimplex<Graph, Amount> simplex(graph);
    simplex.costMap(costs).supplyMap(supplies).run();
    return simplex.totalCost();
}

} // namespace

int main() try {
    constexpr int problems = 5;
    fmt::print("| Vertices | Arcs | Bounds | Limits | LEMON, ms | auto, ms | Ratio |\n"
               "|--:|--:|--:|--:|--:|--:|--:|\n");
    for (const auto& [half, bound, limit] : {std::tuple<int, Amount, Amount>{5000, 1000, 100},
                                             {5000, 1'000'000, 1000},
                                             {5000, 1'000'000, 100'000},
                                             {5000, 1'000'000'000'000, 100'000'000'000},
                                             {50'000, 1'000'000, 100'000}}) {
        double theirs = 0;
        double ours = 0;
        for (int seed = 0; seed < problems; ++seed) {
            const SelectionProblem problem =
                problemOfShape({half, half, 10 * half, 200, bound, limit}, seed);
            Stopwatch stopwatch;
            const Amount expected = costOfDual(problem);
            theirs += stopwatch.lap();
            const Selection best = solveSelection(problem).value();
            ours += stopwatch.lap();
            if (best.value != expected || !best.verdict.proven()) {
                throw std::logic_error("the answers differ");
            }
        }
        fmt::print("| {} | {} | {:.0e} | {:.0e} | {:.0f} | {:.0f} | {:.2f} |\n", 2 * half,
                   10 * half, double(bound), double(limit), theirs * 1000 / problems,
                   ours * 1000 / problems, ours / theirs);
    }
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
