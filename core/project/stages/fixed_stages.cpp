#include "core/project/stages/fixed_stages.h"

#include "core/io/files/file_watch.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {

ValueOf<PhaseKey> PhaseKey::compute(Stages& stages, const Progress& progress) const {
    const auto read = [&] {
        return std::make_shared<const PhaseLevels>(levelsOfPhase(phase, *stages.model()));
    };
    return unlessCancelled(progress, read).value_or(nullptr);
}

FixedPitKey FixedPitKey::of(const PitRules& rules, const FixedPit& pit) {
    FixedPitKey key{rules, pit};
    for (const FixedPhase& phase : pit.phases) {
        key.stamps.push_back(phase.frozen ? std::nullopt : stampOf(phase.surface));
    }
    return key;
}

ValueOf<FixedPitKey> FixedPitKey::compute(Stages& stages, const Progress& progress) const {
    requireFixable(*stages.model());
    if (pit.phases.empty() || pit.phases.size() > FixedPit::maxPhases) {
        throw Error::badSetting("a fixed pit needs from 1 to " +
                                counted(FixedPit::maxPhases, "phase"));
    }
    const auto deposit = stages.get(DepositKey{rules.economics}, progress);
    std::vector<ValueOf<PhaseKey>> levels;
    for (std::size_t index = 0; index < pit.phases.size(); ++index) {
        levels.push_back(stages.get(PhaseKey{pit.phases[index], stamps[index]}, progress));
        if (!deposit || !levels.back()) {
            return nullptr;
        }
    }
    Scenario scenario = rules.scenario();
    scenario.fixedPit = pit;
    progress.report("Valuing the fixed pit", 0);
    const auto value = [&] {
        return std::make_shared<const FixedPhases>(valueFixedPit(deposit, scenario, levels));
    };
    return unlessCancelled(progress, value).value_or(nullptr);
}

ChosenPitKey ChosenPitKey::of(const Scenario& scenario) {
    ChosenPitKey key{PitKey::of(scenario), scenario.auditsSlopes};
    if (scenario.fixedPit.isInUse()) {
        key.source = FixedPitKey::of(PitRules::of(scenario), scenario.fixedPit);
    } else if (scenario.shells.hasPushbacks()) {
        key.source = ShellStudyKey::of(scenario);
    }
    return key;
}

ValueOf<ChosenPitKey> ChosenPitKey::compute(Stages& stages, const Progress& progress) const {
    if (const auto* key = std::get_if<FixedPitKey>(&source)) {
        const auto fixed = stages.get(*key, progress);
        return fixed ? excavationOf(fixed, auditsSlopes) : nullptr;
    }
    if (const auto* key = std::get_if<ShellStudyKey>(&source)) {
        const auto shells = stages.get(*key, progress);
        return shells ? OneShellKey{shells, shells->study->finalPit(), auditsSlopes}.compute(
                            stages, progress)
                      : nullptr;
    }
    return stages.get(std::get<PitKey>(source), progress);
}

std::string chosenPitInWords(const Scenario& scenario) {
    if (const std::vector<FixedPhase>& phases = scenario.fixedPit.phases;
        scenario.fixedPit.isInUse()) {
        const bool isFrozen =
            std::ranges::all_of(phases, &std::filesystem::path::empty, &FixedPhase::surface);
        return fmt::format("the {} pit, in {}", isFrozen ? "frozen" : "designed",
                           counted(phases.size(), "phase"));
    }
    if (scenario.shells.choosesPushbacks()) {
        return "the end of the last chosen pushback";
    }
    if (!scenario.shells.pushbacks.empty()) {
        return fmt::format("the shell at factor {}", std::ranges::max(scenario.shells.pushbacks));
    }
    return "";
}

} // namespace pitwright
