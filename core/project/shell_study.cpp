#include "core/project/shell_study.h"

#include "core/economics/cell_valuer.h"
#include "core/pit/nested_pits.h"
#include "core/pit/ultimate_pit.h"
#include "core/project/pit_doubts.h"
#include "core/project/precedence_choice.h"
#include "core/support/stopwatch.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <map>

namespace pitwright {
namespace {

/// A file's own precedence comes with few blocks, so each factor is solved by itself.
std::optional<std::vector<Pit>> pitsUnderPrecedence(const BlockModel& model,
                                                    std::span<const BlockValues> series,
                                                    Extreme extreme, const Progress& progress) {
    std::vector<Pit> pits;
    for (const BlockValues& values : series) {
        progress.report("Finding shells",
                        static_cast<double>(pits.size()) / static_cast<double>(series.size()));
        auto pit = pitUnderPrecedence(model, values, model.precedence.value(), {.extreme = extreme},
                                      Progress(&progress));
        if (!pit) {
            return std::nullopt;
        }
        pits.push_back(std::move(*pit));
    }
    return pits;
}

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
    if (isRefined(study.solved->pattern, study.solved->common.scenario.slopes)) {
        warnings.emplace_back(
            "With slope zones and an automatic reach, a shell may differ by a few blocks from a "
            "separate solve. Set the reach to make them equal.");
    }
}

} // namespace

std::shared_ptr<const SolvedShells> solveShells(const Deposit& deposit, const Scenario& scenario,
                                                const Progress& progress) {
    const Stopwatch stopwatch;
    const BlockModel& model = deposit.model();
    const std::vector<double> factors = scenario.shells.checkedFactors();
    PitResult common;
    common.scenario = scenario;
    std::vector<std::string> limitWarnings;
    PlacedLimits limits(model, deposit.ground, scenario.limits, limitWarnings);
    const BlockValues greatest = limits.applyTo(deposit.valuation.cellValues(factors.back()));
    const CellValuer valuer(deposit.valuation);
    std::vector<BlockValues> series;
    for (const double factor : std::span(factors).first(factors.size() - 1)) {
        series.push_back(greatest.loweredTo(
            [&valuer, factor](std::size_t cell) { return valuer(cell, factor); }));
    }
    series.push_back(greatest);

    std::vector<Step> moreSteps;
    for (int round = 1;; ++round) {
        common.warnings = limitWarnings;
        common.doubts = limits.doubts;
        auto pattern = patternFor(deposit, scenario.slopes, common, moreSteps);
        auto pits = pattern ? nestedPits(model.grid, series, *pattern, scenario.extreme, progress)
                            : pitsUnderPrecedence(model, series, scenario.extreme, progress);
        const std::size_t known = moreSteps.size();
        for (std::size_t index = 0; pits && isRefined(pattern, scenario.slopes) &&
                                    index < pits->size() && !progress.cancelled();
             ++index) {
            progress.report("Measuring slopes",
                            static_cast<double>(index) / static_cast<double>(pits->size()));
            std::ranges::copy(
                measureSlopeError(model.grid, *pattern, wallsOf(model, (*pits)[index]), progress)
                    .missedSteps,
                std::back_inserter(moreSteps));
        }
        if (!pits || progress.cancelled()) {
            return nullptr;
        }
        if (moreSteps.size() == known || round == mostRefinements) {
            Shells shells(deposit.valuation, deposit.ground, limits, factors, std::move(*pits));
            common.solveSeconds = stopwatch.seconds();
            return std::make_shared<const SolvedShells>(SolvedShells{
                std::move(shells), std::move(common), std::move(pattern), std::move(limits)});
        }
    }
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
    measurePit(deposit, limits, result);
    if (auditsSlopes && pattern) {
        result.slopeError = measureSlopeError(model.grid, *pattern, wallsOf(model, result.pit));
    }
    completeNotes(deposit, result);
    return result;
}

PitResult ShellStudy::resultOf(const Deposit& deposit, std::size_t shell, bool auditsSlopes) const {
    PitResult result = solved->resultOf(deposit, shells().list[shell], auditsSlopes);
    result.shell = {shell, shells().list[shell].factor};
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
