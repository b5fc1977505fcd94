#include "core/project/pipeline.h"

#include "core/io/models/model_reader.h"
#include "core/pit/ultimate_pit.h"
#include "core/project/deposit_ground.h"
#include "core/project/minable_pit.h"
#include "core/project/precedence_choice.h"
#include "core/project/review/pit_doubts.h"
#include "core/project/settings/column_mentions.h"
#include "core/slopes/zone_map.h"
#include "core/slopes/zoned_audit.h"
#include "core/slopes/zoned_precedence.h"
#include "core/solver/band_solver.h"
#include "core/support/interruption.h"
#include "core/support/stopwatch.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

/// With zones, the proof has just tested every line within the reach.
SlopeError slopeErrorOfOptimum(const BlockModel& model, const PrecedencePattern& pattern,
                               const Pit& pit, const Progress& progress) {
    if (!pattern.zones || !pit.verdict.proven()) {
        return slopeErrorOf(model, pattern, pit, progress);
    }
    if (reachesAllBenches(model.grid, pattern)) {
        return {};
    }
    return ZonedAudit(model, pattern.zones->field)
        .worstError(wallsOf(model, pit), pattern.benches, progress);
}

} // namespace

Deposit::Deposit(std::shared_ptr<const BlockModel> source, const Economics& economics)
    : valuation(std::move(source), economics), values(valuation.cellValues()),
      ground(groundOf(valuation, values)), zoneMaps(std::make_shared<ZoneMapCache>()) {
    doubts = doubtsOfDeposit(*this);
}

std::shared_ptr<const BlockModel> loadModel(Project& project, KeptColumns kept,
                                            const Progress& progress) {
    const auto changes = unlessCancelled(progress, [&] {
        return project.file.empty() ? std::vector<std::string>{} : findModel(project);
    });
    ModelOptions options = project.options;
    options.columnMentions = columnMentionsIn(project);
    auto model = changes ? readModel(project.modelFile, options, kept, progress) : std::nullopt;
    if (!changes || !model) {
        return nullptr;
    }
    if (!changes->empty()) {
        model->raise({Doubt::Kind::changedModel,
                      {},
                      joined(*changes, " "),
                      Doubt::Size::rows(model->table.rowCount),
                      "model.path"});
    }
    if (!project.file.empty()) {
        model->sources.push_back(project.file);
    }
    return std::make_shared<const BlockModel>(std::move(*model));
}

void measurePit(const Deposit& deposit, const PlacedLimits& limits, PitResult& result) {
    result.survey = surveyPit(deposit.model(), deposit.ground, result.pit);
    result.obstacles.clear();
    for (const Charge& charge : limits.charges) {
        result.obstacles.push_back(
            {limits.obstacleNames[result.obstacles.size()], charge.cost,
             benchOfContact(deposit.model().grid, result.pit, charge).has_value()});
    }
}

std::optional<PitResult> optimize(const Deposit& deposit, const Scenario& scenario,
                                  const Progress& progress) {
    return optimizeAfter(Pit(), deposit, scenario, progress);
}

std::optional<PitResult> optimizeAfter(const Pit& last, const Deposit& deposit,
                                       const Scenario& scenario, const Progress& progress) {
    const BlockModel& model = deposit.model();
    Stopwatch stopwatch;
    PitResult result;
    result.scenario = scenario;
    const ClosureOptions options{scenario.closure, scenario.extreme};
    const PlacedLimits limits(model, deposit.ground, scenario.limits, result.warnings);
    const BlockValues values = limits.applyTo(deposit.values);
    result.doubts = limits.doubts;
    auto pattern = patternFor(deposit, scenario.slopes, result);
    reviewMinWidth(model, scenario.limits, pattern.has_value(), result.warnings);
    const auto audit = [&] {
        result.solveSeconds += stopwatch.lap();
        if (pattern && (scenario.auditsSlopes || isRefined(pattern, scenario.slopes))) {
            progress.report("Measuring slopes", 0);
            result.slopeError = slopeErrorOfOptimum(model, *pattern, result.pit, progress);
            result.auditSeconds += stopwatch.lap();
        }
    };
    const auto needsLongerReach = [&] {
        return pattern && isRefined(pattern, scenario.slopes) &&
               !reachesAllBenches(model.grid, *pattern) && result.slopeError &&
               !result.slopeError->missedSteps.empty();
    };
    const auto solve = [&](const Pit& like) {
        auto pit = pattern
                       ? pitUnderSlopesLike(like, model.grid, values, *pattern, options, progress)
                       : pitUnderPrecedence(model, values, *model.precedence, options, progress);
        if (!pit || progress.cancelled()) {
            return false;
        }
        result.pit = std::move(*pit);
        audit();
        if (pattern && scenario.limits.minWidth && !needsLongerReach() && !progress.cancelled()) {
            enforceMinWidth(deposit, limits, values, *pattern, result, progress);
            if (!progress.cancelled()) {
                audit();
            }
        }
        return !progress.cancelled();
    };
    if (!solve(last)) {
        return std::nullopt;
    }
    while (pattern && needsLongerReach()) {
        lengthenReach(model.grid, *pattern, result);
        Pit shorter = result.pit;
        shorter.isNearOptimum = true;
        if (!solve(shorter)) {
            return std::nullopt;
        }
    }
    result.value = values.toMoney(result.pit.value);
    measurePit(deposit, limits, result);
    result.solveSeconds += stopwatch.lap();
    completeNotes(deposit, result);
    return result;
}

std::optional<PitResult> preview(const Deposit& deposit, const Scenario& scenario, const Pit& last,
                                 const Progress& progress) {
    PitResult result;
    result.scenario = scenario;
    result.isPreview = true;
    const auto pattern = patternFor(deposit, scenario.slopes, result);
    const PlacedLimits limits(deposit.model(), deposit.ground, scenario.limits, result.warnings);
    const BlockValues values = limits.applyTo(deposit.values);
    if (!pattern) {
        return std::nullopt;
    }
    const std::span<const CellArc> lines =
        last.tautLines ? *last.tautLines : std::span<const CellArc>();
    auto band = solveNear(SlopeArcs(deposit.model().grid, *pattern, SlopeArcs::Use::preview),
                          values, last.floors, limits.allowedFrom, lines, progress);
    if (!band) {
        return std::nullopt;
    }
    result.pit = {.floors = std::move(band->pit.floors),
                  .value = band->pit.value,
                  .tautLines = last.tautLines,
                  .isNearOptimum = band->isWellInside};
    result.value = values.toMoney(band->pit.value);
    measurePit(deposit, limits, result);
    return result;
}

} // namespace pitwright
