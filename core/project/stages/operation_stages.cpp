#include "core/project/stages/operation_stages.h"

namespace pitwright {

ValueOf<DevelopmentKey> DevelopmentKey::compute(Stages& /*stages*/,
                                                const Progress& progress) const {
    auto plan = planDevelopment(development, progress);
    return plan ? std::make_shared<const DevelopmentPlan>(std::move(*plan)) : nullptr;
}

ValueOf<HaulageKey> HaulageKey::compute(Stages& /*stages*/, const Progress& progress) const {
    const Deposit& deposit = *excavation->deposit;
    const Pit& pit = excavation->pit;
    auto plan =
        planHaulage(wasteByBench(deposit.valuation, deposit.ground, pit), settings, progress);
    if (!plan) {
        return nullptr;
    }
    Outlines outlines = outlinesOf(deposit.model(), deposit.ground, pit, OutlineStyle::smooth);
    return std::make_shared<const PlannedHaulage>(
        PlannedHaulage{std::move(*plan), std::move(outlines)});
}

} // namespace pitwright
