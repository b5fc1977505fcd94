#include "core/project/shell_study.h"

#include "core/economics/cell_valuer.h"
#include "core/pit/nested_pits.h"
#include "core/pit/ultimate_pit.h"
#include "core/project/precedence_choice.h"
#include "core/project/review/pit_doubts.h"
#include "core/slopes/zoned_audit.h"
#include "core/slopes/zoned_precedence.h"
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

/// If the reach is refined, each shell is audited as it is found. The rest of its lines belong to
/// the shells that bound its ring.
std::optional<std::vector<Pit>> pitsUnderSlopes(const BlockModel& model,
                                                std::span<const BlockValues> series,
                                                PrecedencePattern& pattern, PitResult& common,
                                                const Progress& progress) {
    const Extreme extreme = common.scenario.extreme;
    if (!isRefined(pattern, common.scenario.slopes)) {
        return nestedPits(model.grid, series, pattern, extreme, progress);
    }
    const ZonedAudit audit(model, pattern.zones->field);
    const auto isWithinLimit = [&](std::span<const Bench> floors, const PitRing& ring) {
        return reachesAllBenches(model.grid, pattern) ||
               audit
                   .worstError({floors, ring.inner}, {ring.outer, floors}, automaticErrorLimit,
                               pattern.benches, progress)
                   .missedSteps.empty();
    };
    const int firstReach = pattern.benches;
    const auto tryAfter = [&](const NestedPitsAttempt& earlier) {
        return nestedPitsThatPass(isWithinLimit, earlier, model.grid, series, pattern, extreme,
                                  progress);
    };
    NestedPitsAttempt attempt = tryAfter({});
    while (!attempt.isComplete) {
        if (progress.cancelled()) {
            return std::nullopt;
        }
        lengthenReach(model.grid, pattern, common);
        attempt = tryAfter(attempt);
    }
    if (pattern.benches > firstReach) {
        common.warnings.push_back(fmt::format("A shell needed a reach of {} benches to stay within "
                                              "a degree of its slope zones, so all have it. "
                                              "A separate solve may need less, and differ by a few "
                                              "blocks. Set the reach to make them equal.",
                                              pattern.benches));
    }
    return std::move(attempt.pits);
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
}

} // namespace

std::shared_ptr<const SolvedShells> solveShells(const Deposit& deposit, const Scenario& scenario,
                                                const Progress& progress) {
    const Stopwatch stopwatch;
    const BlockModel& model = deposit.model();
    const std::vector<double> factors = scenario.shells.checkedFactors();
    PitResult common;
    common.scenario = scenario;
    PlacedLimits limits(model, deposit.ground, scenario.limits, common.warnings);
    common.doubts = limits.doubts;
    const BlockValues greatest = limits.applyTo(deposit.valuation.cellValues(factors.back()));
    const CellValuer valuer(deposit.valuation);
    std::vector<BlockValues> series;
    for (const double factor : std::span(factors).first(factors.size() - 1)) {
        series.push_back(greatest.loweredTo(
            [&valuer, factor](std::size_t cell) { return valuer(cell, factor); }));
    }
    series.push_back(greatest);

    auto pattern = patternFor(deposit, scenario.slopes, common);
    auto pits = pattern ? pitsUnderSlopes(model, series, *pattern, common, progress)
                        : pitsUnderPrecedence(model, series, scenario.extreme, progress);
    if (!pits || progress.cancelled()) {
        return nullptr;
    }
    Shells shells(deposit.valuation, deposit.ground, limits, factors, std::move(*pits));
    common.solveSeconds = stopwatch.seconds();
    return std::make_shared<const SolvedShells>(
        SolvedShells{std::move(shells), std::move(common), std::move(pattern), std::move(limits)});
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
        result.slopeError = slopeErrorOf(model, *pattern, result.pit);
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
