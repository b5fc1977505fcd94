#pragma once

#include "core/model/grid.h"
#include "core/schedule/schedule_problem.h"
#include "core/support/setting.h"

#include <optional>

namespace pitwright {

enum class ScheduleKind {
    blocks,    ///< Each block in whichever period pays best.
    pushbacks, ///< The pushbacks, bench by bench.
};

/// The limits, the discount rate and the pushbacks are those of the ShellSettings.
struct ScheduleSettings {
    std::optional<int> periods; ///< Empty for as many as the pit takes.
    /// The most that one pushback may be worked on.
    std::optional<int> benchesPerPeriod;
    /// The benches by which a pushback stays above the one before. Empty for whatever pays best.
    std::optional<int> lead;
    double timeLimit = 30; ///< In seconds.

    /// Throws Error (a bad setting).
    void check() const;
    bool operator==(const ScheduleSettings&) const = default;
};

void fieldsOf(ScheduleSettings& schedule, auto& field) {
    declareSetting(field, schedule.periods,
                   {.key = "periods",
                    .label = "Periods",
                    .range = {1, ScheduleProblem::maxPeriods},
                    .help = "What is not mined in this many is left",
                    .whenEmpty = "as many as it takes"});
    declareSetting(field, schedule.benchesPerPeriod,
                   {.key = "benches_per_period",
                    .label = "Benches a period",
                    .range = {1, Grid::maxBenches},
                    .help = "The most that a pushback may be worked on",
                    .whenEmpty = "any"});
    declareSetting(field, schedule.lead,
                   {.key = "lead",
                    .label = "Lead",
                    .unit = "benches",
                    .range = {0, Grid::maxBenches},
                    .help = "By which a pushback stays above the one before",
                    .whenEmpty = "what pays best"});
    declareSetting(field, schedule.timeLimit,
                   {.key = "time_limit",
                    .label = "Time limit",
                    .unit = "s",
                    .range = {0, 86'400},
                    .help = "For improving the block schedule"});
}

} // namespace pitwright
