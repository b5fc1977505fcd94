#include "core/selection/selection_checker.h"

#include "core/closure/closure_checker.h"

#include <fmt/format.h>

namespace pitwright {

Verdict checkSelection(const SelectionProblem& problem, std::span<const Amount> x) {
    if (x.size() != problem.values.size()) {
        return {"the answer does not have the problem's size"};
    }
    // One more vertex stands for the bounds. To raise it with a set is to lower all the others.
    const auto bounds = static_cast<Vertex>(x.size());
    std::vector<Amount> values = problem.values;
    values.push_back(0);
    std::vector<Arc> tight;
    for (Vertex vertex = 0; vertex < bounds; ++vertex) {
        if (x[vertex] < problem.lower[vertex] || x[vertex] > problem.upper[vertex]) {
            return {fmt::format("x[{}] is out of its bounds", vertex)};
        }
        if (x[vertex] == problem.upper[vertex]) {
            tight.push_back({vertex, bounds});
        }
        if (x[vertex] == problem.lower[vertex]) {
            tight.push_back({bounds, vertex});
        }
        values.back() -= values[vertex];
    }
    for (const auto& [tail, head, limit] : problem.arcs) {
        if (x[tail] - x[head] > limit) {
            return {fmt::format("x[{}] - x[{}] is over its limit", tail, head)};
        }
        if (x[tail] - x[head] == limit) {
            tight.push_back({tail, head});
        }
    }
    const Digraph graph(values.size(), tight);
    const Closure move = *maximumClosure(graph, values);
    return move.value > 0 ? Verdict{"a better solution lies one step away"}
                          : checkClosure(graph, values, move, Extreme::smallest);
}

} // namespace pitwright
