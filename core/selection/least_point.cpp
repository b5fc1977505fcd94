#include "core/selection/least_point.h"

#include <algorithm>
#include <deque>
#include <numeric>

namespace pitwright {
namespace {

/// Remembers which arc last raised each vertex.
class Causes {
public:
    explicit Causes(const SelectionProblem& problem)
        : arcs_(problem.arcs), arcInto_(problem.values.size(), none) {}

    void note(std::size_t arc) { arcInto_[arcs_[arc].head] = arc; }

    /// Causes can only form a cycle whose limits sum to less than 0.
    std::optional<Conflict> cycle() const {
        std::vector<Vertex> walkOf(arcInto_.size(), noVertex);
        for (Vertex start = 0; start < arcInto_.size(); ++start) {
            Vertex at = start;
            for (; walkOf[at] == noVertex && arcInto_[at] != none; at = arcs_[arcInto_[at]].tail) {
                walkOf[at] = start;
            }
            if (walkOf[at] == start) {
                return chainTo(at);
            }
        }
        return std::nullopt;
    }

    /// Back to a vertex that is still at its lower bound, or round to `end` itself.
    Conflict chainTo(Vertex end) const {
        Conflict conflict{.throughBounds = true, .from = end, .to = end};
        while (conflict.throughBounds && arcInto_[conflict.from] != none) {
            conflict.arcs.push_back(arcInto_[conflict.from]);
            conflict.from = arcs_[conflict.arcs.back()].tail;
            conflict.throughBounds = conflict.from != end;
        }
        std::ranges::reverse(conflict.arcs);
        return conflict;
    }

private:
    static constexpr std::size_t none = SIZE_MAX;

    const std::vector<DifferenceArc>& arcs_;
    std::vector<std::size_t> arcInto_;
};

} // namespace

Selection leastFeasiblePoint(const SelectionProblem& problem) {
    const std::size_t count = problem.values.size();
    std::vector<std::vector<std::size_t>> arcsFrom(count);
    for (std::size_t arc = 0; arc < problem.arcs.size(); ++arc) {
        arcsFrom[problem.arcs[arc].tail].push_back(arc);
    }
    std::vector<Amount> x = problem.lower;
    std::deque<Vertex> queue(count);
    std::iota(queue.begin(), queue.end(), 0);
    std::vector<bool> queued(count, true);
    Causes causes(problem);
    for (std::size_t turn = 1; !queue.empty(); ++turn, queue.pop_front()) {
        const Vertex tail = queue.front();
        queued[tail] = false;
        // Looking for a cycle once in n turns costs no more than the turns themselves.
        const bool tooHigh = x[tail] > problem.upper[tail];
        if (auto cycle = tooHigh || turn % count == 0 ? causes.cycle() : std::nullopt) {
            return {.conflict = std::move(cycle)};
        }
        if (tooHigh) {
            return {.conflict = causes.chainTo(tail)};
        }
        for (const std::size_t arc : arcsFrom[tail]) {
            const Vertex head = problem.arcs[arc].head;
            if (const Amount needed = x[tail] - problem.arcs[arc].limit; needed > x[head]) {
                x[head] = needed;
                causes.note(arc);
                if (!queued[head]) {
                    queued[head] = true;
                    queue.push_back(head);
                }
            }
        }
    }
    return {.x = std::move(x)};
}

} // namespace pitwright
