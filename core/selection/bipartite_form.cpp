#include "core/selection/bipartite_form.h"

#include "core/support/error.h"
#include "core/support/runtime.h"
#include "core/support/text.h"

#include <algorithm>
#include <queue>
#include <utility>

namespace pitwright {
namespace {

/// Dijkstra's algorithm.
std::vector<Amount> distancesFrom(Vertex source, const AnchoredProblem& problem) {
    std::vector<Amount> distance(problem.values.size(), amountLimit);
    using Entry = std::pair<Amount, Vertex>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> nearest;
    nearest.emplace(distance[source] = 0, source);
    while (!nearest.empty()) {
        const auto [reached, tail] = nearest.top();
        nearest.pop();
        if (reached > distance[tail]) {
            continue;
        }
        const auto first = std::ranges::lower_bound(problem.arcs, tail, {}, &DifferenceArc::tail);
        const auto last = std::ranges::upper_bound(problem.arcs, tail, {}, &DifferenceArc::tail);
        for (const auto& arc : std::span(first, last)) {
            if (reached + arc.limit < distance[arc.head]) {
                nearest.emplace(distance[arc.head] = reached + arc.limit, arc.head);
            }
        }
    }
    return distance;
}

} // namespace

std::vector<DifferenceArc> bipartiteForm(const AnchoredProblem& problem, const Progress& progress) {
    const std::vector<Amount>& values = problem.values;
    const auto negative = std::ranges::count_if(values, [](Amount value) { return value < 0; });
    const std::size_t arcCount = negative * (values.size() - negative);
    if (constexpr std::size_t bytesAnArc = 100; arcCount > memoryLimit() / 2 / bytesAnArc) {
        throw Error::badSetting("the bipartite form would have " + counted(arcCount, "arc") +
                                ", too many for the memory. Use the selection method auto");
    }
    std::vector<DifferenceArc> form;
    form.reserve(arcCount);
    for (Vertex tail = 0; tail < values.size() && !progress.cancelled(); ++tail) {
        if (values[tail] >= 0) {
            const std::vector<Amount> distance = distancesFrom(tail, problem);
            for (Vertex head = 0; head < values.size(); ++head) {
                if (values[head] < 0) {
                    form.push_back({tail, head, distance[head]});
                }
            }
        }
    }
    return form;
}

void settleFreeVertices(const AnchoredProblem& problem, std::span<const DifferenceArc> form,
                        Heights& heights) {
    Vertex previous = noVertex;
    for (const DifferenceArc& arc : form) {
        const bool isFirst = std::exchange(previous, arc.tail) != arc.tail;
        if (problem.values[arc.tail] == 0 && (isFirst || slackOf(arc, heights) < 0)) {
            heights[arc.tail] = heights[arc.head] + arc.limit;
        }
    }
}

} // namespace pitwright
