#include "core/closure/bipartite_reduction.h"

#include "core/closure/maximum_closure.h"

#include <algorithm>
#include <utility>

namespace pitwright {
namespace {

/// Breadth-first searches that share their memory.
class Search {
public:
    struct Visit {
        Vertex vertex;
        Vertex from;
        std::uint32_t arc;
    };

    explicit Search(const Digraph& graph) : graph_(graph), seen_(graph.vertexCount()) {}

    /// Starts with the root. Follows the arcs that `isOpen`.
    template <class IsOpen>
    const std::vector<Visit>& from(Vertex root, IsOpen isOpen) {
        for (const Visit& visit : visits_) {
            seen_[visit.vertex] = 0;
        }
        visits_.assign(1, {root, noVertex, 0});
        seen_[root] = 1;
        for (std::size_t next = 0; next < visits_.size(); ++next) {
            const Vertex tail = visits_[next].vertex;
            for (auto arc = graph_.firstArc(tail); arc < graph_.firstArc(tail + 1); ++arc) {
                if (const Vertex head = graph_.head(arc); seen_[head] == 0 && isOpen(arc)) {
                    seen_[head] = 1;
                    visits_.push_back({head, tail, arc});
                }
            }
        }
        return visits_;
    }

    const std::vector<Visit>& from(Vertex root) {
        return from(root, [](std::uint32_t) { return true; });
    }

private:
    const Digraph& graph_;
    std::vector<std::uint8_t> seen_;
    std::vector<Visit> visits_;
};

} // namespace

std::optional<Digraph> bipartiteReduction(const Digraph& graph, std::span<const Amount> values,
                                          const Progress& progress) {
    std::vector<Vertex> positive;
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        if (values[vertex] > 0) {
            positive.push_back(vertex);
        }
    }
    Search search(graph);
    std::vector<Arc> arcs;
    const auto addArcsFrom = [&](Vertex tail) {
        const auto first = std::ssize(arcs);
        for (const auto& visit : search.from(tail)) {
            if (values[visit.vertex] < 0) {
                arcs.push_back({tail, visit.vertex});
            }
        }
        std::ranges::sort(std::span(arcs).subspan(first), {}, &Arc::head);
    };
    constexpr std::size_t samples = 32;
    const bool mayBeVast = positive.size() * values.size() > 10'000'000;
    if (mayBeVast) {
        for (std::size_t sample = 0; sample < samples; ++sample) {
            addArcsFrom(positive[positive.size() * sample / samples]);
        }
    }
    requireRoomForArcs(static_cast<double>(arcs.size() * positive.size()) / samples);
    arcs.clear();
    for (std::size_t done = 0; done < positive.size(); ++done) {
        if (mayBeVast && done % samples == 0) {
            if (progress.cancelled()) {
                return std::nullopt;
            }
            progress.report("Reducing",
                            static_cast<double>(done) / static_cast<double>(positive.size()));
            requireRoomForArcs(static_cast<double>(arcs.size()));
        }
        addArcsFrom(positive[done]);
    }
    return Digraph(graph.vertexCount(), arcs);
}

std::vector<Amount> flowOfMatching(const Digraph& reduced, std::span<const Amount> matching,
                                   const Digraph& graph) {
    std::vector<Amount> flow(graph.arcCount());
    std::vector<Amount> due(graph.vertexCount());
    Search search(graph);
    for (Vertex root = 0; root < graph.vertexCount(); ++root) {
        bool sends = false;
        for (auto arc = reduced.firstArc(root); arc < reduced.firstArc(root + 1); ++arc) {
            due[reduced.head(arc)] = matching[arc];
            sends = sends || matching[arc] > 0;
        }
        if (!sends) {
            continue;
        }
        // From the leaves of the search tree up, each arc carries all that is due below it.
        const auto& visits = search.from(root);
        for (std::size_t index = visits.size() - 1; index > 0; --index) {
            const auto& visit = visits[index];
            flow[visit.arc] += due[visit.vertex];
            due[visit.from] += std::exchange(due[visit.vertex], 0);
        }
        due[root] = 0;
    }
    return flow;
}

std::vector<Amount> matchingOfFlow(const Digraph& graph, std::span<const Amount> values,
                                   std::span<const Amount> flow, const Digraph& reduced) {
    std::vector<Amount> matching(reduced.arcCount());
    std::vector<Amount> unused(flow.begin(), flow.end());
    std::vector<Amount> spare(values.begin(), values.end());
    std::vector<Search::Visit> reachedBy(graph.vertexCount());
    // Takes what is left of the search tree's path from `root` to `end`.
    const auto takePath = [&](Vertex root, Vertex end) {
        Amount amount = std::min(spare[root], -spare[end]);
        for (Vertex at = end; at != root; at = reachedBy[at].from) {
            amount = std::min(amount, unused[reachedBy[at].arc]);
        }
        for (Vertex at = end; at != root; at = reachedBy[at].from) {
            unused[reachedBy[at].arc] -= amount;
        }
        spare[root] -= amount;
        spare[end] += amount;
        const auto heads = reduced.heads(root);
        matching[reduced.firstArc(root) + (std::ranges::lower_bound(heads, end) - heads.begin())] +=
            amount;
    };
    Search search(graph);
    if (flow.empty()) {
        return matching;
    }
    for (Vertex root = 0; root < graph.vertexCount(); ++root) {
        Amount before = 0;
        while (spare[root] > 0 && spare[root] != before) {
            before = spare[root];
            for (const auto& visit : search.from(root, [&](auto arc) { return unused[arc] > 0; })) {
                reachedBy[visit.vertex] = visit;
                if (spare[visit.vertex] < 0) {
                    takePath(root, visit.vertex);
                }
            }
        }
    }
    return matching;
}

} // namespace pitwright
