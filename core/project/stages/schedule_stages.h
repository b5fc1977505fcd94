#pragma once

#include "core/project/stages/fixed_stages.h"

namespace pitwright {

struct PlannedProduction {
    std::shared_ptr<const Deposit> deposit;
    std::shared_ptr<const ProductionPlan> plan;
};

struct ScheduleKey {
    using Value = PlannedProduction;

    ShellsKey shells;
    std::vector<double> pushbacks;
    double discountPercent = 0;
    Capacity capacity;
    ScheduleSettings settings;
    std::optional<FixedPitKey> fixed; ///< In place of the shells and pushbacks.
    ShellSettings fitting;            ///< What the shells are fitted to.

    /// Throws Error for settings of the shells that are not valid.
    static ScheduleKey of(const Scenario& scenario);
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const ScheduleKey&) const = default;
};

/// The pit at the end of a period.
struct OnePeriodKey {
    using Value = Excavation;

    std::shared_ptr<const PlannedProduction> production;
    ScheduleKind kind = ScheduleKind::blocks;
    std::size_t index = 0;
    bool auditsSlopes = false;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const OnePeriodKey&) const = default;
};

} // namespace pitwright
