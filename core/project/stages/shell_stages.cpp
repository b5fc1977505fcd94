#include "core/project/stages/shell_stages.h"

#include "core/project/shell_fitting.h"
#include "core/project/shell_solving.h"

namespace pitwright {

ValueOf<ShellsKey> ShellsKey::compute(Stages& stages, const Progress& progress) const {
    const auto deposit = stages.get(DepositKey{rules.economics}, progress);
    if (!deposit) {
        return nullptr;
    }
    return solveShellsAt(factors, *deposit, rules.scenario(), progress);
}

ValueOf<FittedShellsKey> FittedShellsKey::compute(Stages& stages, const Progress& progress) const {
    const auto deposit = stages.get(DepositKey{shells.rules.economics}, progress);
    if (!deposit) {
        return nullptr;
    }
    return fitShells(*deposit, stages.get(shells, progress), pushbacks, progress);
}

ShellStudyKey ShellStudyKey::of(const Scenario& scenario) {
    std::vector<double> factors = scenario.shells.checkedFactors();
    ShellStudyKey key{{PitRules::of(scenario), std::move(factors)}, scenario.shells};
    if (scenario.finance.isInPitByPit) {
        key.finance = scenario.finance.terms();
    }
    return key;
}

ValueOf<ShellStudyKey> ShellStudyKey::compute(Stages& stages, const Progress& progress) const {
    const auto deposit = stages.get(DepositKey{shells.rules.economics}, progress);
    const auto solved = stages.get(FittedShellsKey{shells, settings.ofPushbacks()}, progress);
    if (!deposit || !solved) {
        return nullptr;
    }
    auto study = std::make_shared<ShellStudy>(*deposit, solved, settings);
    if (finance) {
        study->afterFinance.emplace(solved->shells, settings, finance);
    }
    return std::make_shared<const StudiedShells>(StudiedShells{deposit, std::move(study)});
}

ValueOf<OneShellKey> OneShellKey::compute(Stages& /*stages*/, const Progress& /*progress*/) const {
    const auto& [deposit, study] = *shells;
    return excavationOf(deposit, study->resultOf(*deposit, index, auditsSlopes), study);
}

} // namespace pitwright
