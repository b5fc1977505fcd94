#include "core/schedule/schedule_checker.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {

Verdict checkSchedule(const ScheduleProblem& problem, std::span<const Period> periods, double npv) {
    if (periods.size() != problem.values.size()) {
        return {"it does not give each block a period"};
    }
    long double worth = 0;
    long double turnover = 0;
    for (Vertex block = 0; block < periods.size(); ++block) {
        if (periods[block] >= problem.periodCount) {
            continue;
        }
        for (const Vertex needed : problem.precedence.heads(block)) {
            if (periods[needed] > periods[block]) {
                return {"a block is mined before one that it needs"};
            }
        }
        worth += problem.values[block] / std::pow(1 + problem.discountRate, periods[block]);
        turnover += std::abs(problem.values[block]);
    }
    for (const Resource& resource : problem.resources) {
        std::vector<long double> used(ScheduleProblem::maxPeriods + 1);
        for (Vertex block = 0; block < periods.size(); ++block) {
            used.at(periods[block]) += resource.use[block];
        }
        for (int period = 0; period < problem.periodCount; ++period) {
            if (used[period] > resource.limits[period] * (1 + 1e-11)) {
                return {fmt::format("period {} passes its limit of {}", period, resource.name)};
            }
        }
    }
    return {std::abs(worth - npv) <= 1e-9 * turnover ? "" : "it is not worth what is claimed"};
}

} // namespace pitwright
