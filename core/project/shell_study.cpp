#include "core/project/shell_study.h"

#include "core/project/review/pit_doubts.h"
#include "core/project/shell_fitting.h"
#include "core/project/shell_solving.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <map>

namespace pitwright {
namespace {

/// Choices that are allowed, but seldom meant.
void warnOfOddChoices(const ShellStudy& study, std::vector<std::string>& warnings) {
    const std::vector<Shell>& shells = study.shells().list;
    if (shells.back().factor < 1 || shells.front().factor > 1) {
        warnings.push_back(fmt::format("The factors run from {} to {}, so no shell is the optimal "
                                       "pit at base prices, which is factor 1.",
                                       shells.front().factor, shells.back().factor));
    } else if (const Shell& last = shells[study.finalPit()];
               last.factor > 1 && last.value < shells[study.pitByPit.mostCash].value) {
        warnings.push_back(fmt::format(
            "The last pushback ends at revenue factor {}, beyond the pit of greatest cash.",
            last.factor));
    }
    if (study.settings.balancePercent && !study.settings.choosesPushbacks()) {
        warnings.emplace_back(
            "‹shells.balance_percent› has no effect without ‹shells.pushback_count›.");
    }
}

} // namespace

std::shared_ptr<const SolvedShells> solveShells(const Deposit& deposit, const Scenario& scenario,
                                                const Progress& progress) {
    auto solved = solveShellsAt(scenario.shells.checkedFactors(), deposit, scenario, progress);
    return fitShells(deposit, std::move(solved), scenario.shells, progress);
}

void warnOfRates(const Deposit& deposit, const ShellSettings& settings, const PitByPit& chart,
                 std::vector<std::string>& warnings) {
    const bool hasTonnes = deposit.valuation.inputs().hasTonnes;
    if (const double percent = settings.discountPercent; percent > 0 && percent < 0.5) {
        warnings.push_back(fmt::format("The discount rate is {0}%. For {1}%, give {1}.", percent,
                                       shortDecimal(100 * percent, 4)));
    }
    if (chart.capacityIsAssumed) {
        const double limit = chart.capacity.processing.value();
        warnings.push_back(fmt::format(
            "No limits are set for a period, so discounting assumes that {} {} are processed in "
            "each. Set one before comparing runs.",
            grouped(limit, limit < 10 ? 2 : 0), hasTonnes ? "tonnes" : "units of volume"));
    } else if (!hasTonnes && settings.capacity != Capacity{}) {
        warnings.emplace_back("The model has no tonnes or density, so the mining and processing "
                              "limits are taken as volumes.");
    }
}

ShellStudy::ShellStudy(const Deposit& deposit, std::shared_ptr<const SolvedShells> solvedShells,
                       const ShellSettings& chosen)
    : solved(std::move(solvedShells)), settings(chosen), pitByPit(shells(), chosen) {
    const BlockModel& model = deposit.model();
    if (solved->fittedTo ? *solved->fittedTo != chosen.ofPushbacks() : chosen.choosesPushbacks()) {
        throw Error::badSetting("the shells were solved for other pushbacks. Solve them again");
    }
    warnOfOddChoices(*this, warnings);
    warnOfRates(deposit, settings, pitByPit, warnings);
    if (settings.miningWidth && model.hasPositions) {
        narrow = findNarrowRock(model.grid, deposit.ground, shells(), pitByPit.pushbacks,
                                *settings.miningWidth);
    }
    std::map<std::size_t, std::size_t> cells;
    for (const NarrowPlace& place : narrow.places) {
        cells[place.pushback] += place.cells;
    }
    std::vector<std::string> parts;
    parts.reserve(cells.size());
    for (const auto& [pushback, count] : cells) {
        parts.push_back(fmt::format("{} of pushback {}", counted(count, "cell"), pushback + 1));
    }
    if (!parts.empty()) {
        warnings.push_back(fmt::format("Some rock is narrower than {}: {}.",
                                       settings.miningWidth.value_or(0), listed(parts)));
    }
}

std::size_t ShellStudy::pushbackOf(std::size_t shell) const {
    const auto& ends = pitByPit.pushbacks;
    return shell > ends.back() ? 0 : std::ranges::lower_bound(ends, shell) - ends.begin() + 1;
}

PitResult SolvedShells::resultOf(const Deposit& deposit, const Shell& shell,
                                 bool auditsSlopes) const {
    const BlockModel& model = deposit.model();
    PitResult result = common;
    result.pit = shell.pit;
    result.value = shell.value;
    if (shell.upperBound) {
        result.bound = {*shell.upperBound, shell.valueAtFactor, shell.isOptimal};
    }
    measurePit(deposit, limits, result);
    if (auditsSlopes && pattern) {
        result.slopeError = slopeErrorOf(model, *pattern, result.pit);
    }
    completeNotes(deposit, result);
    return result;
}

PitResult ShellStudy::resultOf(const Deposit& deposit, std::size_t shell, bool auditsSlopes) const {
    PitResult result = solved->resultOf(deposit, shells().list[shell], auditsSlopes);
    result.shell = {shell, shells().list[shell].factor, shells().list[shell].part};
    std::ranges::copy(warnings, std::back_inserter(result.warnings));
    return result;
}

std::vector<double> suggestPushbacks(const ShellStudy& study, std::size_t count) {
    std::vector<double> factors;
    for (const std::size_t shell : balancedPushbacks(study.shells(), study.finalPit(), count)) {
        factors.push_back(study.shells().list[shell].factor);
    }
    return factors;
}

} // namespace pitwright
