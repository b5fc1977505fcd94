#include "core/io/problems/minelib_schedule.h"

#include "core/io/models/minelib_periods.h"

namespace pitwright {

static_assert(StatedSchedule::maxPeriods <= ScheduleProblem::maxPeriods);
static_assert(StatedSchedule::maxResources <= ScheduleProblem::maxResources);

ScheduleProblem readMineLibSchedule(const std::filesystem::path& file, std::size_t blockCount) {
    StatedSchedule stated = readMineLibPeriods(file, blockCount);
    ScheduleProblem problem{.periodCount = stated.periodCount, .discountRate = stated.discountRate};
    for (auto& [name, use, limits] : stated.resources) {
        problem.resources.push_back({std::move(name), std::move(use), std::move(limits)});
    }
    return problem;
}

} // namespace pitwright
