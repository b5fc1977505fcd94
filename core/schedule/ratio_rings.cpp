#include "core/schedule/ratio_rings.h"

#include "core/schedule/real_closure.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace pitwright {
namespace {

struct RatioRing {
    std::vector<Vertex> blocks;
    double value = 0;
    double use = 0;

    void add(Vertex block, double blockValue, double blockUse) {
        blocks.push_back(block);
        value += blockValue;
        use += blockUse;
    }
};

/// The part that earns more for each unit than the whole ring does, and the rest.
std::array<RatioRing, 2> splitRing(const ScheduleProblem& problem, const Resource& resource,
                                   const RatioRing& ring, const Progress& progress) {
    std::vector<double> weights;
    weights.reserve(ring.blocks.size());
    for (const Vertex block : ring.blocks) {
        weights.push_back(problem.values[block] - ring.value / ring.use * resource.use[block]);
    }
    const auto better = realClosure(subgraphOn(problem.precedence, ring.blocks), weights, progress);
    std::array<RatioRing, 2> parts;
    if (!better) {
        return parts;
    }
    for (std::size_t index = 0; index < weights.size(); ++index) {
        const Vertex block = ring.blocks[index];
        parts[better->chosen[index] ? 0 : 1].add(block, problem.values[block], resource.use[block]);
    }
    return parts;
}

} // namespace

std::optional<RatioRings> ratioRings(const ScheduleProblem& problem, const Resource& resource,
                                     const Progress& progress) {
    std::vector<RatioRing> waiting(1);
    for (Vertex block = 0; block < problem.size(); ++block) {
        waiting[0].add(block, problem.values[block], resource.use[block]);
    }
    std::vector<double> ends(problem.periodCount);
    std::partial_sum(resource.limits.begin(), resource.limits.end(), ends.begin());
    const auto periodAt = [&](double use) {
        return std::ranges::lower_bound(ends, use) - ends.begin();
    };
    const std::size_t fineEnough = problem.size() / (40 * problem.periodCount);

    RatioRings found{std::vector<double>(problem.size())};
    double used = 0;
    double cash = 0;
    while (!waiting.empty() && !progress.cancelled()) {
        const RatioRing ring = std::move(waiting.back());
        waiting.pop_back();
        const bool spansPeriods = periodAt(used) != periodAt(used + ring.use);
        if (ring.use > 0 && (spansPeriods || ring.blocks.size() > fineEnough)) {
            auto [better, rest] = splitRing(problem, resource, ring, progress);
            if (!better.blocks.empty() && !rest.blocks.empty()) {
                waiting.push_back(std::move(rest));
                waiting.push_back(std::move(better));
                continue;
            }
        }
        for (auto period = periodAt(used); period < periodAt(used + ring.use); ++period) {

            found.mostCash.push_back(cash + ring.value * (ends[period] - used) / ring.use);
        }
        const double middle = used + ring.use / 2;
        const auto period = periodAt(middle);
        const double time =
            double(period) + (period < problem.periodCount && std::isfinite(ends[period]) &&
                                      resource.limits[period] > 0
                                  ? 1 - (ends[period] - middle) / resource.limits[period]
                                  : 0);
        for (const Vertex block : ring.blocks) {
            found.times[block] = time;
        }

        used += ring.use;
        cash += ring.value;
    }
    found.mostCash.resize(problem.periodCount, cash);
    return progress.cancelled() ? std::nullopt : std::optional(std::move(found));
}

} // namespace pitwright
