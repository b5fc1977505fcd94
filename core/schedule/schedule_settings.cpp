#include "core/schedule/schedule_settings.h"

#include "core/model/grid.h"
#include "core/schedule/schedule_problem.h"
#include "core/support/error.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

void requireBetween(std::optional<double> number, double least, double most,
                    const std::string& what) {
    if (number && !(*number >= least && *number <= most)) {
        throw Error::badSetting(
            fmt::format("{} must be from {:g} to {:g}, and is {:g}", what, least, most, *number));
    }
}

} // namespace

void ScheduleSettings::check() const {
    requireBetween(periods, 1, ScheduleProblem::maxPeriods, "the number of periods");
    requireBetween(benchesPerPeriod, 1, Grid::maxBenches, "the benches in a period");
    requireBetween(lead, 0, Grid::maxBenches, "the lead");
    requireBetween(timeLimit, 0, 86'400, "the time limit, in seconds,");
}

} // namespace pitwright
