#include "core/schedule/schedule_problem.h"

#include "core/support/error.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace pitwright {

std::vector<double> ScheduleProblem::discounts() const {
    std::vector<double> worth(periodCount + 1);
    for (int period = 0; period < periodCount; ++period) {
        worth[period] = std::pow(1 + discountRate, -period);
    }
    return worth;
}

double ScheduleProblem::npvOf(std::span<const Period> periods) const {
    const std::vector<double> worth = discounts();
    double npv = 0;
    for (Vertex block = 0; block < size(); ++block) {
        npv += periods[block] < never() ? values[block] * worth[periods[block]] : 0;
    }
    return npv;
}

void ScheduleProblem::payChargesWhenMet(std::span<Period> periods) const {
    const Vertex firstCharge = size() - chargeCount;
    std::ranges::fill(periods.subspan(firstCharge), never());
    if (chargeCount == 0) {
        return;
    }
    for (Vertex block = 0; block < firstCharge; ++block) {
        for (const Vertex needed : precedence.heads(block)) {
            if (needed >= firstCharge) {
                periods[needed] = std::min(periods[needed], periods[block]);
            }
        }
    }
}

ScheduleProblem ScheduleProblem::within(std::span<const Vertex> blocks) const {
    const auto pick = [&](const std::vector<double>& byBlock) {
        std::vector<double> picked(blocks.size());
        std::ranges::transform(blocks, picked.begin(),
                               [&](Vertex block) { return byBlock[block]; });
        return picked;
    };
    ScheduleProblem part{
        subgraphOn(precedence, blocks), pick(values), {}, periodCount, discountRate};
    for (const Resource& resource : resources) {
        part.resources.push_back({resource.name, pick(resource.use), resource.limits});
    }
    return part;
}

Loads::Loads(const ScheduleProblem& problem, std::span<const Period> periods)
    : resources_(problem.resources), used_((problem.periodCount + 1) * resources_.size()) {
    for (Vertex block = 0; block < periods.size(); ++block) {
        add(block, periods[block]);
    }
}

bool Loads::isOver(std::size_t resource, int period, double more) const {
    const std::vector<double>& limits = resources_[resource].limits;
    // Blocks that fill a period exactly may sum to a hair more.
    return period < std::ssize(limits) &&
           of(resource, period) + more > limits[period] * (1 + 1e-13);
}

bool Loads::fits(Vertex block, int period) const {
    for (std::size_t resource = 0; resource < resources_.size(); ++resource) {
        if (const double use = resources_[resource].use[block];
            use > 0 && isOver(resource, period, use)) {
            return false;
        }
    }
    return true;
}

Digraph subgraphOn(const Digraph& graph, std::span<const Vertex> vertices) {
    const Vertex first = vertices.empty() ? 0 : vertices.front();
    std::vector<Vertex> numbers(vertices.empty() ? 0 : vertices.back() - first + 1, noVertex);
    for (Vertex number = 0; number < vertices.size(); ++number) {
        numbers[vertices[number] - first] = number;
    }
    std::vector<Arc> arcs;
    for (Vertex tail = 0; tail < vertices.size(); ++tail) {
        for (const Vertex head : graph.heads(vertices[tail])) {
            if (head - first < numbers.size() && numbers[head - first] != noVertex) {
                arcs.push_back({tail, numbers[head - first]});
            }
        }
    }
    return {vertices.size(), arcs};
}

Digraph reversed(const Digraph& graph) {
    std::vector<Arc> arcs;
    arcs.reserve(graph.arcCount());
    graph.forEachArc([&](Vertex tail, Vertex head, std::uint32_t) {
        arcs.push_back({head, tail});
    });
    return {graph.vertexCount(), arcs};
}

std::vector<Vertex> miningOrder(const Digraph& precedence, std::span<const double> key) {
    const Digraph neededBy = reversed(precedence);
    using Entry = std::pair<double, Vertex>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ready;
    std::vector<std::size_t> waitsFor(key.size());
    for (Vertex block = 0; block < key.size(); ++block) {
        waitsFor[block] = precedence.heads(block).size();
        if (waitsFor[block] == 0) {
            ready.emplace(key[block], block);
        }
    }
    std::vector<Vertex> order;
    while (!ready.empty()) {
        order.push_back(ready.top().second);
        ready.pop();
        for (const Vertex block : neededBy.heads(order.back())) {
            if (--waitsFor[block] == 0) {
                ready.emplace(key[block], block);
            }
        }
    }
    if (order.size() < key.size()) {
        throw Error({}, "the precedence has a cycle, so its blocks cannot be scheduled");
    }
    return order;
}

} // namespace pitwright
