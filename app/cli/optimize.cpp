#include "app/arguments/pit_arguments.h"
#include "app/arguments/study_arguments.h"
#include "app/cli/command.h"
#include "app/cli/export_steps.h"
#include "app/cli/reserves_report.h"
#include "core/project/minable_pit.h"
#include "core/project/stages/fixed_stages.h"
#include "core/project/stages/pit_stages.h"
#include "core/project/study/freezing.h"
#include "core/support/stopwatch.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

struct OptimizeRequest {
    StudyArguments study;
    ClosureMethod closure = ClosureMethod::pseudoflow;
    Exports exports;
    std::filesystem::path frozenProject;
};

std::string slopeText(const Excavation& result) {
    if (!result.slope) {
        return "the file's own precedence";
    }
    return fmt::format("{} degrees{}, reaching {}{}", result.slope->toString(),
                       result.scenario.slopes.varyByBlock() ? " outside the zones" : "",
                       counted(result.benches, "bench"),
                       result.scenario.slopes.benches ? "" : " (automatic)");
}

Report reportOf(const Excavation& result, const Project& project) {
    const BlockModel& model = result.model();
    const PitSurvey& survey = result.survey;
    const bool proven = result.isProven();
    const bool hasShape = model.hasPositions && survey.benches > 0;
    Report report{.warnings = result.warnings, .status = proven ? done : badInputOrOutput};
    report.json = {
        {"value", result.value},
        {"blocks", survey.blocks},
        {"proven_optimal", result.isProvenOptimal()},
        {"slope_error_degrees", result.slopeError ? Json(result.slopeError->angle.value) : Json()},
        {"slope", result.slope ? Json(result.slope->toString()) : Json()},
        {"benches", result.slope ? Json(result.benches) : Json()},
        {"volume", model.hasPositions ? Json(survey.volume) : Json()},
        {"depth", model.hasPositions ? Json(survey.depth) : Json()},
        {"floor_elevation", hasShape ? Json(survey.floorElevation) : Json()},
    };
    const std::string claim =
        result.bound && !result.bound->isMet ? gapInWords(*result.bound) : "proven optimal";
    report.line("Value", grouped(result.value, 2) +
                             (proven ? ", " + claimOf(claim, project, result) : ", NOT PROVEN"));
    if (const auto width = result.scenario.limits.minWidth; width && result.bound) {
        report.json["upper_bound"] = result.bound->upper;
        report.json["feasible"] = proven;
        report.line("Upper bound", grouped(result.bound->upper, 2) + ", the optimum with no width");
        report.line("Width", minWidthInWords(model.grid, *width) + (proven ? "; checked" : ""));
    }
    report.line("Blocks", fmt::format("{} of {}{}", grouped(static_cast<double>(survey.blocks)),
                                      grouped(static_cast<double>(model.table.rowCount)),
                                      survey.blocks == 0 ? ": the pit is empty" : ""));
    if (hasShape && model.blockSizeIsAssumed) {
        report.line("Depth", counted(survey.benches, "bench") + " (no block size was given)");
    } else if (hasShape) {
        report.line("Depth",
                    fmt::format("{} ({}), down to elevation {}", shortDecimal(survey.depth, 3),
                                counted(survey.benches, "bench"),
                                shortDecimal(survey.floorElevation, 3)));
    }
    for (const auto& [name, cost, isMoved] : result.obstacles) {
        report.json["obstacles"].push_back({{"name", name}, {"cost", cost}, {"moved", isMoved}});
        report.line("Obstacle",
                    inQuotes(name) + (isMoved ? " is moved, for " + grouped(cost) : " stays"));
    }
    report.line("Slope", slopeText(result));
    if (result.slopeError) {
        report.line("Slope error", fmt::format("{:.2f} degrees", result.slopeError->angle.value));
    }
    return report;
}

std::optional<Report> run(const OptimizeRequest& request, const Progress& progress) {
    const Stopwatch stopwatch;
    Project project = request.study.project();
    const Exports exports = checkedExports(request.exports, project);
    project.scenario().closure = request.closure;
    const auto stages = loadStages(project, columnsNeededBy(exports), progress);
    const double readSeconds = stopwatch.seconds();
    const auto result = stages ? stages->get(PitKey::of(project.scenario()), progress) : nullptr;
    if (!result) {
        return std::nullopt;
    }
    auto exported = exportIfSound(request.study, exports, project, stages, result, progress);
    if (!exported) {
        return std::nullopt;
    }

    if (!request.frozenProject.empty()) {
        project.scenario().fixedPit = freeze(*result);
        saveIfSound(request.study, project, request.frozenProject, *result, *exported);
    }

    Report report = reportOf(*result, project);
    if (result->deposit->valuation.inputs().hasTonnes) {
        addReserves(*result, report);
    }
    if (const std::string chosen = chosenPitInWords(project.scenario()); !chosen.empty()) {
        report.json["chosen_pit"] = chosen;
        report.line("Chosen pit", "This is the ultimate pit. The study's own is " + chosen +
                                      ": see the statement command");
    }
    addDoubts(request.study, project, result->doubts, report);
    addScenarioName(project, report);
    addExported(*exported, report);
    report.json["seconds"] = {{"read", readSeconds},
                              {"solve", result->solveSeconds},
                              {"audit", result->auditSeconds},
                              {"total", stopwatch.seconds()}};
    report.line("Time", fmt::format("{:.2f} s", stopwatch.seconds()));
    return report;
}

Command::Run declareOptimize(const Arguments& arguments) {
    const auto request = std::make_shared<OptimizeRequest>();
    StudyArguments& study = request->study;
    study.declareInput(arguments, Arguments::Need::required);
    study.declareSlopes(arguments);
    study.declareLimits(arguments);
    study.declareSolving(arguments);
    study.declareStrict(arguments);
    declareClosureMethod(arguments, request->closure);
    declareExports(arguments, request->exports);
    declareProjectToSave(arguments.under("Exports"), "--freeze",
                         "Save the study as a project, with this pit frozen in it",
                         request->frozenProject);
    return [=](const Progress& progress) { return run(*request, progress); };
}

} // namespace

Command optimizeCommand() {
    return {
        "optimize", "Find the ultimate pit, prove it, and export it",
        "pitwright-cli optimize sample_deposits/porphyry.pitwright --slope 42 --outlines pit.dxf",
        declareOptimize};
}

} // namespace pitwright
