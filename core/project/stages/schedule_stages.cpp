#include "core/project/stages/schedule_stages.h"

#include "core/project/production_planning.h"
#include "core/project/shell_solving.h"

namespace pitwright {

ScheduleKey ScheduleKey::of(const Scenario& scenario) {
    const ShellSettings& rates = scenario.shells;
    std::vector<double> factors = factorsToScheduleOn(rates);
    return {{PitRules::of(scenario), std::move(factors)},
            rates.pushbacks,
            rates.discountPercent,
            rates.capacity,
            scenario.schedule};
}

ValueOf<ScheduleKey> ScheduleKey::compute(Stages& stages, const Progress& progress) const {
    const Stopwatch stopwatch;
    settings.check();
    const auto deposit = stages.get(DepositKey{shells.rules.economics}, progress);
    const auto solved = stages.get(shells, progress);
    if (!deposit || !solved) {
        return nullptr;
    }
    const ShellSettings rates{
        .pushbacks = pushbacks, .discountPercent = discountPercent, .capacity = capacity};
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
