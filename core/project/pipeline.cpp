#include "core/project/pipeline.h"

#include "core/io/model_reader.h"
#include "core/pit/ultimate_pit.h"
#include "core/project/pit_warnings.h"
#include "core/support/stopwatch.h"

namespace pitwright {
namespace {

std::optional<Rosette> slopeFor(const BlockModel& model, const Scenario& scenario) {
    if (scenario.slope && !model.hasPositions) {
        throw Error(
            {model.sources.front()},
            "a slope needs the blocks' positions, and there is no .blocks file beside this");
    }
    if (scenario.slope || !model.expectsPrecedence) {
        return scenario.slope.value_or(Rosette());
    }
    if (!model.precedence) {
        throw Error(Error::Kind::needsModelOption, {model.sources.front()},
                    "there is no .prec file beside this one. Put it there, or give --slope and "
                    "--block-size to take the precedence from geometry");
    }
    return std::nullopt;
}

} // namespace

Deposit depositOf(BlockModel model) {
    BlockValues values = valuesFromColumn(model, model.warnings);
    Ground ground = findGround(model, values.money());
    return {std::move(model), std::move(values), std::move(ground)};
}

std::optional<Deposit> loadDeposit(const std::filesystem::path& file, const ModelOptions& options,
                                   KeptColumns kept, const Progress& progress) {
    auto model = readModel(file, options, kept, progress);
    if (!model) {
        return std::nullopt;
    }
    return depositOf(std::move(*model));
}

std::optional<PitResult> optimize(const Deposit& deposit, const Scenario& scenario,
                                  const Progress& progress) {
    const BlockModel& model = deposit.model;
    Stopwatch stopwatch;
    PitResult result{.scenario = scenario};
    // Not in the braces: if it threw there, GCC 12 would destroy the nested aggregates twice.
    result.slope = slopeFor(model, scenario);
    std::optional<Pit> pit;
    if (result.slope) {
        const PrecedencePattern pattern = buildPattern(model.grid, *result.slope, scenario.benches);
        result.benches = pattern.benches;
        pit = pitUnderSlopes(model.grid, deposit.values, *result.slope, pattern,
                             {scenario.closure, scenario.extreme}, progress);
    } else {
        pit = pitUnderPrecedence(model, deposit.values, *model.precedence,
                                 {scenario.closure, scenario.extreme}, progress);
    }
    if (!pit || progress.cancelled()) {
        return std::nullopt;
    }
    result.pit = std::move(*pit);
    result.value = deposit.values.toMoney(result.pit.value);
    result.survey = surveyPit(model, deposit.ground, result.pit);
    result.solveSeconds = stopwatch.lap();

    if (result.slope && scenario.auditsSlopes) {
        progress.report("Measuring slopes", 0);
        result.slopeError = slopeErrorOf(model, *result.slope, result.pit);
        result.auditSeconds = stopwatch.lap();
    }
    result.warnings = warningsAbout(deposit, result);
    return result;
}

} // namespace pitwright
