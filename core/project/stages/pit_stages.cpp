#include "core/project/stages/pit_stages.h"

#include "core/support/interruption.h"

namespace pitwright {

ValueOf<DepositKey> DepositKey::compute(Stages& stages, const Progress& progress) const {
    const auto value = [&] { return std::make_shared<const Deposit>(stages.model(), economics); };
    return unlessCancelled(progress, value).value_or(nullptr);
}

PitRules PitRules::of(const Scenario& scenario) {
    return {scenario.economics, scenario.slopes, scenario.limits, scenario.extreme};
}

Scenario PitRules::scenario() const {
    return {.slopes = slopes, .economics = economics, .extreme = extreme, .limits = limits};
}

PitKey PitKey::of(const Scenario& scenario) {
    return {PitRules::of(scenario), scenario.closure, scenario.auditsSlopes};
}

std::size_t PitKey::mostHeld(const BlockModel& model) {
    // Each may hold values of its own, at 16 bytes a cell.
    constexpr std::size_t cellsToHold = 60'000'000;
    return std::clamp<std::size_t>(cellsToHold / model.grid.cellCount(), 2, 50);
}

ValueOf<PitKey> PitKey::compute(Stages& stages, const Progress& progress,
                                const SharedExcavation& like) const {
    const auto deposit = stages.get(DepositKey{rules.economics}, progress);
    if (!deposit) {
        return nullptr;
    }
    Scenario scenario = rules.scenario();
    scenario.closure = closure;
    scenario.auditsSlopes = auditsSlopes;
    auto result = like ? optimizeAfter(like->pit, *deposit, scenario, progress)
                       : optimize(*deposit, scenario, progress);
    return result ? excavationOf(deposit, std::move(*result)) : nullptr;
}

ValueOf<PreviewKey> PreviewKey::compute(Stages& stages, const Progress& progress,
                                        const SharedExcavation& last) const {
    const auto deposit = stages.get(DepositKey{rules.economics}, progress);
    if (!deposit) {
        return nullptr;
    }
    auto result = preview(*deposit, rules.scenario(), last->pit, progress);
    return result ? excavationOf(deposit, std::move(*result)) : nullptr;
}

ValueOf<PitTotalsKey> PitTotalsKey::compute(Stages& stages, const Progress& progress) const {
    const SharedExcavation pit =
        PitKey{.rules = rules, .auditsSlopes = false}.compute(stages, progress);
    if (!pit) {
        return nullptr;
    }
    return std::make_shared<const PitTotals>(
        PitTotals{pit->value, pit->reserves().total.stripRatio()});
}

std::shared_ptr<Stages> loadStages(Project& project, KeptColumns kept, const Progress& progress) {
    const Scenario& scenario = project.scenario();
    const bool namesColumns = scenario.economics != Economics{} || scenario.slopes.varyByBlock() ||
                              scenario.inventory != InventorySettings{};
    const auto model = loadModel(
        project, namesColumns && kept == KeptColumns::needed ? KeptColumns::inUse : kept, progress);
    if (!model) {
        return nullptr;
    }
    auto stages = std::make_shared<Stages>(model);
    try {
        return stages->get(DepositKey{scenario.economics}, progress) ? stages : nullptr;
    } catch (const Error& error) {
        if (error.location().file.empty()) {
            throw Error(error.kind(), {project.file}, error.what());
        }
        throw;
    }
}

std::optional<Deposit> loadDeposit(Project project, KeptColumns kept, const Progress& progress) {
    const DepositKey key{project.scenario().economics};
    const auto stages = loadStages(project, kept, progress);
    if (!stages) {
        return std::nullopt;
    }
    return *stages->find(key);
}

} // namespace pitwright
