#include "core/project/stages/schedule_stages.h"

#include "core/project/production_planning.h"
#include "core/project/shell_solving.h"

namespace pitwright {

ScheduleKey ScheduleKey::of(const Scenario& scenario) {
    const ShellSettings& rates = scenario.shells;
    if (scenario.fixedPit.isInUse()) {
        requireRanges(rates);
        return {{},
                {},
                rates.discountPercent,
                rates.capacity,
                scenario.schedule,
                FixedPitKey::of(PitRules::of(scenario), scenario.fixedPit)};
    }
    std::vector<double> factors = factorsToScheduleOn(rates);
    ShellSettings fitting = pushbacksToScheduleOn(scenario);
    return {{PitRules::of(scenario), std::move(factors)},
            rates.pushbacks,
            rates.discountPercent,
            rates.capacity,
            scenario.schedule,
            std::nullopt,
            std::move(fitting)};
}

ValueOf<ScheduleKey> ScheduleKey::compute(Stages& stages, const Progress& progress) const {
    const Stopwatch stopwatch;
    settings.check();
    const ShellSettings rates{
        .pushbacks = pushbacks, .discountPercent = discountPercent, .capacity = capacity};
    if (fixed) {
        const auto phases = stages.get(*fixed, progress);
        auto plan =
            phases ? planFixedProduction(phases, rates, settings, stopwatch, progress) : nullptr;
        if (!plan) {
            return nullptr;
        }
        return std::make_shared<const PlannedProduction>(
            PlannedProduction{phases->deposit, std::move(plan)});
    }
    const auto deposit = stages.get(DepositKey{shells.rules.economics}, progress);
    const auto solved = stages.get(FittedShellsKey{shells, fitting}, progress);
    if (!deposit || !solved) {
        return nullptr;
    }
    auto plan = planProductionOn(solved, *deposit, rates, settings, stopwatch, progress);
    if (!plan) {
        return nullptr;
    }
    return std::make_shared<const PlannedProduction>(PlannedProduction{deposit, std::move(plan)});
}

ValueOf<OnePeriodKey> OnePeriodKey::compute(Stages& /*stages*/,
                                            const Progress& /*progress*/) const {
    const auto& [deposit, plan] = *production;
    return excavationOf(deposit, plan->resultOf(*deposit, {kind, index}, auditsSlopes), nullptr,
                        plan);
}

} // namespace pitwright
