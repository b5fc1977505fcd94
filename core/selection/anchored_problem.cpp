#include "core/selection/anchored_problem.h"

#include <algorithm>
#include <numeric>

namespace pitwright {

AnchoredProblem::AnchoredProblem(const SelectionProblem& problem, std::vector<Amount> leastPoint)
    : least(std::move(leastPoint)), values(problem.values) {
    values.push_back(-std::accumulate(values.begin(), values.end(), Amount{0}));
    for (Vertex vertex = 0; vertex < anchor(); ++vertex) {
        ranges.push_back(problem.upper[vertex] - least[vertex]);
        arcs.push_back({vertex, anchor(), ranges.back()});
        arcs.push_back({anchor(), vertex, 0});
    }
    for (const auto& [tail, head, limit] : problem.arcs) {
        // The bounds imply any arc that allows its tail's whole range.
        if (const Amount slack = limit - least[tail] + least[head];
            slack < ranges[tail] && tail != head) {
            arcs.push_back({tail, head, slack});
        }
    }
    std::ranges::stable_sort(arcs, {}, &DifferenceArc::tail);
}

Amount AnchoredProblem::widestRange() const {
    return ranges.empty() ? 0 : std::ranges::max(ranges);
}

std::vector<Amount> AnchoredProblem::pointAt(const Heights& heights) const {
    std::vector<Amount> x = least;
    for (Vertex vertex = 0; vertex < anchor(); ++vertex) {
        x[vertex] = static_cast<Amount>(x[vertex] + heights[vertex] - heights[anchor()]);
    }
    return x;
}

} // namespace pitwright
