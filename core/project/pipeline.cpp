#include "core/project/pipeline.h"

#include "core/io/model_reader.h"
#include "core/pit/grid_pseudoflow.h"
#include "core/pit/ultimate_pit.h"
#include "core/project/pit_warnings.h"
#include "core/slopes/zoned_precedence.h"
#include "core/support/stopwatch.h"

namespace pitwright {
namespace {

/// Empty for the model's own precedence.
std::optional<PrecedencePattern> patternFor(const BlockModel& model, const Slopes& slopes,
                                            PitResult& result,
                                            std::span<const Step> moreSteps = {}) {
    const bool isGiven = slopes.rosette || slopes.varyByBlock();
    if (isGiven && !model.hasPositions) {
        throw Error(
            {model.sources.front()},
            "a slope needs the blocks' positions, and there is no .blocks file beside this");
    }
    if (!isGiven && model.precedence) {
        return std::nullopt;
    }
    if (!isGiven && model.expectsPrecedence) {
        throw Error(
            Error::Kind::needsModelOption, {model.sources.front()},
            "there is no .prec file beside this one that fits these blocks. Put it there, or give "
            "--slope and --block-size to take the precedence from geometry");
    }
    result.slope = slopes.rosette.value_or(Rosette());
    PrecedencePattern pattern =
        slopes.varyByBlock()
            ? buildZonedPattern(model.grid, slopeFieldOf(model, slopes, result.warnings),
                                slopes.benches, moreSteps)
            : buildPattern(model.grid, *result.slope, slopes.benches);
    result.benches = pattern.benches;
    return pattern;
}

void measure(const Deposit& deposit, Pit pit, PitResult& result) {
    result.pit = std::move(pit);
    result.value = deposit.values.toMoney(result.pit.value);
    result.survey = surveyPit(deposit.model(), deposit.ground, result.pit);
}

} // namespace

Deposit::Deposit(std::shared_ptr<const BlockModel> source, const Economics& economics)
    : valuation(std::move(source), economics), values(valuation.cellValues()),
      ground(findGround(model(), [this](std::size_t cell) { return values.money()[cell] == 0; })) {}

std::shared_ptr<const BlockModel> loadModel(Project& project, KeptColumns kept,
                                            const Progress& progress) {
    const auto warnings = project.file.empty() ? std::vector<std::string>{} : findModel(project);
    auto model = readModel(project.modelFile, project.options, kept, progress);
    if (!model) {
        return nullptr;
    }
    model->warnings.insert(model->warnings.begin(), warnings.begin(), warnings.end());
    model->sources.insert(model->sources.end(), project.file.empty() ? 0 : 1, project.file);
    return std::make_shared<const BlockModel>(std::move(*model));
}

std::optional<Deposit> loadDeposit(Project project, KeptColumns kept, const Progress& progress) {
    const Scenario& scenario = project.scenario();
    const bool namesColumns = scenario.economics != Economics{} || scenario.slopes.varyByBlock();
    const auto model = loadModel(project, namesColumns ? KeptColumns::all : kept, progress);
    try {
        return model ? std::optional<Deposit>(std::in_place, model, scenario.economics)
                     : std::nullopt;
    } catch (const Error& error) {
        throw error.location().file.empty() ? Error(error.kind(), {project.file}, error.what())
                                            : error;
    }
}

std::optional<PitResult> optimize(const Deposit& deposit, const Scenario& scenario,
                                  const Progress& progress) {
    const BlockModel& model = deposit.model();
    Stopwatch stopwatch;
    PitResult result;
    result.scenario = scenario;
    const ClosureOptions options{scenario.closure, scenario.extreme};
    // Where zones meet, no pattern short of the whole cone is sure to keep the error under a
    // degree. So the lines that a pit is found to break join the pattern, and it is solved again.
    constexpr int mostRounds = 8;
    std::vector<Step> moreSteps;
    for (int round = 0; round < mostRounds; ++round) {
        result.warnings.clear();
        const auto pattern = patternFor(model, scenario.slopes, result, moreSteps);
        auto pit = pattern ? pitUnderSlopes(model.grid, deposit.values, *pattern, options, progress)
                           : pitUnderPrecedence(model, deposit.values, *model.precedence, options,
                                                progress);
        if (!pit || progress.cancelled()) {
            return std::nullopt;
        }
        measure(deposit, std::move(*pit), result);
        result.solveSeconds += stopwatch.lap();
        const bool refines = pattern && pattern->zones && !scenario.slopes.benches;
        if (refines || (pattern && scenario.auditsSlopes)) {
            progress.report("Measuring slopes", 0);
            result.slopeError = measureSlopeError(model.grid, *pattern, wallsOf(model, result.pit));
            result.auditSeconds += stopwatch.lap();
        }
        if (!refines || result.slopeError->missedSteps.empty()) {
            break;
        }
        std::ranges::copy(result.slopeError->missedSteps, std::back_inserter(moreSteps));
    }
    result.warnings = warningsAbout(deposit, result);
    return result;
}

std::optional<PitResult> preview(const Deposit& deposit, const Scenario& scenario, const Pit& last,
                                 const Progress& progress) {
    PitResult result;
    result.scenario = scenario;
    result.isPreview = true;
    const auto pattern = patternFor(deposit.model(), scenario.slopes, result);
    auto band =
        pattern ? solveBand(deposit.model().grid, deposit.values, *pattern, last.floors, progress)
                : std::nullopt;
    if (!band) {
        return std::nullopt;
    }
    measure(deposit, {.floors = std::move(band->floors), .value = band->value}, result);
    return result;
}

} // namespace pitwright
