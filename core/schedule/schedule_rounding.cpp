#include "core/schedule/schedule_rounding.h"

#include <algorithm>
#include <cmath>
#include <queue>
#include <utility>

namespace pitwright {
namespace {

int firstAllowed(const Digraph& precedence, std::span<const Period> periods, Vertex block) {
    Period first = 0;
    for (const Vertex needed : precedence.heads(block)) {
        first = std::max(first, periods[needed]);
    }
    return first;
}

int lastAllowed(const Digraph& neededBy, std::span<const Period> periods, Vertex block,
                Period last) {
    for (const Vertex needing : neededBy.heads(block)) {
        last = std::min(last, periods[needing]);
    }
    return last;
}

void relieve(const ScheduleProblem& problem, const Digraph& neededBy, std::size_t resource,
             int period, std::vector<Period>& periods, Loads& loads) {
    const std::vector<double>& use = problem.resources[resource].use;
    using Entry = std::pair<double, Vertex>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> loose;
    const auto offer = [&](Vertex block) {
        if (periods[block] == period &&
            lastAllowed(neededBy, periods, block, problem.never()) > period) {
            const double value = problem.values[block];
            loose.emplace(use[block] > 0 ? value / use[block]
                          : value > 0    ? HUGE_VAL
                                         : -HUGE_VAL,
                          block);
        }
    };
    for (Vertex block = 0; block < problem.size() && loads.isOver(resource, period); ++block) {
        offer(block);
    }
    while (loads.isOver(resource, period) && !loose.empty()) {
        const Vertex block = loose.top().second;
        loose.pop();
        if (periods[block] == period) {
            loads.add(block, period, -1);
            loads.add(block, ++periods[block]);
            std::ranges::for_each(problem.precedence.heads(block), offer);
        }
    }
}

} // namespace

std::vector<Period> fitInOrder(const ScheduleProblem& problem, std::span<const Vertex> order) {
    std::vector<Period> periods(problem.size());
    Loads loads(problem);
    for (const Vertex block : order) {
        int period = firstAllowed(problem.precedence, periods, block);
        while (!loads.fits(block, period)) {
            ++period;
        }
        loads.add(block, period);
        periods[block] = static_cast<Period>(period);
    }
    return periods;
}

void settle(const ScheduleProblem& problem, const Digraph& neededBy, std::vector<Period>& periods) {
    Loads loads(problem, periods);
    for (int period = 0; period < problem.periodCount; ++period) {
        for (std::size_t resource = 0; resource < problem.resources.size(); ++resource) {
            relieve(problem, neededBy, resource, period, periods, loads);
        }
    }
    const std::vector<double> worth = problem.discounts();
    for (bool hasMoved = true; std::exchange(hasMoved, false);) {
        for (Vertex block = 0; block < problem.size(); ++block) {
            const double value = problem.values[block];
            const int now = periods[block];
            int best = value > 0 ? firstAllowed(problem.precedence, periods, block)
                                 : lastAllowed(neededBy, periods, block, problem.never());
            while (best != now && !loads.fits(block, best)) {
                best += value > 0 ? 1 : -1;
            }
            if (value * (worth[best] - worth[now]) > 0) {
                loads.add(block, now, -1);
                loads.add(block, best);
                periods[block] = static_cast<Period>(best);
                hasMoved = true;
            }
        }
    }
}

} // namespace pitwright
