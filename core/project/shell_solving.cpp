#include "core/project/shell_solving.h"

#include "core/economics/cell_valuer.h"
#include "core/pit/nested_pits.h"
#include "core/pit/ultimate_pit.h"
#include "core/project/minable_pit.h"
#include "core/project/precedence_choice.h"
#include "core/slopes/zoned_audit.h"
#include "core/slopes/zoned_precedence.h"
#include "core/support/stopwatch.h"
#include "core/support/text.h"

#include <fmt/format.h>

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

} // namespace

std::shared_ptr<const SolvedShells> solveShellsAt(const std::vector<double>& factors,
                                                  const Deposit& deposit, const Scenario& scenario,
                                                  const Progress& progress) {
    const Stopwatch stopwatch;
    const BlockModel& model = deposit.model();
    if (factors.size() > ShellSettings::maxShells) {
        throw Error::badSetting("there may be at most " +
                                counted(ShellSettings::maxShells, "shell"));
    }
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
    reviewMinWidth(model, scenario.limits, pattern.has_value(), common.warnings);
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

std::vector<double> factorsToScheduleOn(const ShellSettings& settings) {
    std::vector<double> factors = settings.checkedFactors();
    if (!std::ranges::binary_search(factors, 1.0)) {
        factors.insert(std::ranges::lower_bound(factors, 1.0), 1.0);
    }
    return factors;
}

ShellSettings pushbacksToScheduleOn(const Scenario& scenario) {
    ShellSettings settings = scenario.shells;
    if (scenario.limits.minWidth && !settings.hasPushbacks()) {
        settings.pushbackCount = static_cast<int>(settings.pushbacksToChoose());
    }
    return settings.ofPushbacks();
}

} // namespace pitwright
