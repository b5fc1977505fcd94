#include "app/arguments/pit_arguments.h"
#include "app/arguments/study_arguments.h"
#include "app/cli/command.h"
#include "app/cli/export_steps.h"
#include "app/cli/reserves_report.h"
#include "core/exports/shell_report.h"
#include "core/project/minable_pit.h"
#include "core/project/settings/setting_text.h"
#include "core/project/stages/shell_stages.h"
#include "core/project/study/freezing.h"
#include "core/support/stopwatch.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

struct ShellsRequest {
    StudyArguments study;
    Exports exports;
    std::filesystem::path frozenProject;
    std::optional<std::size_t> pushbacksToSuggest;
    std::optional<std::size_t> shellToExport; ///< From 1.
};

std::vector<std::string> obstaclesMovedBy(const ShellStudy& study, const Shell& shell) {
    std::vector<std::string> names;
    for (std::size_t index = 0; index < shell.contacts.size(); ++index) {
        if (shell.contacts[index]) {
            names.push_back(study.solved->limits.obstacleNames[index]);
        }
    }
    return names;
}

Json jsonOf(const Deposit& deposit, const ShellStudy& study) {
    const PitByPit& chart = study.pitByPit;
    Json json{{"shells", Json::array()}, {"pushbacks", Json::array()}, {"narrow", Json::array()}};
    for (const Shell& shell : study.shells().list) {
        const std::size_t index = json["shells"].size();
        const PitByPit::Cases& cases = chart.cases[index];
        json["shells"].push_back({{"shell", index + 1},
                                  {"factor", shell.factor},
                                  {"blocks", shell.blocks},
                                  {"value", shell.value},
                                  {"value_at_factor", shell.valueAtFactor},
                                  {"npv_best", cases.best.npv},
                                  {"npv_worst", cases.worst.npv},
                                  {"npv_chosen", cases.chosen.npv},
                                  {"periods", cases.chosen.life},
                                  {"reserves", jsonOfTally(deposit.valuation, shell.total)}});
        json["shells"].back()["obstacles_moved"] = obstaclesMovedBy(study, shell);
        if (study.solved->fittedTo) {
            json["shells"].back().update(
                {{"part", shell.part},
                 {"proven_optimal", shell.isOptimal && shell.pit.verdict.proven()},
                 {"upper_bound", jsonOrNull(shell.upperBound)}});
        }
        if (study.afterFinance) {
            const PitByPit::Cases& net = study.afterFinance->cases[index];
            json["shells"].back()["finance"] = {{"npv_best", net.best.npv},
                                                {"npv_worst", net.worst.npv},
                                                {"npv_chosen", net.chosen.npv}};
        }
    }
    for (double before = 0; const std::size_t shell : chart.pushbacks) {
        const Shell& end = study.shells().list[shell];
        json["pushbacks"].push_back({{"shell", shell + 1},
                                     {"factor", end.factor},
                                     {"tonnes", end.total.tonnes() - before}});
        before = end.total.tonnes();
    }
    if (study.settings.choosesPushbacks()) {
        const std::optional<Degrees>& advance = study.solved->advance;
        json["advance_azimuth"] = advance ? Json(advance->value) : Json();
    }
    for (const NarrowPlace& place : study.narrow.places) {
        json["narrow"].push_back({{"pushback", place.pushback + 1},
                                  {"elevation", deposit.model().grid.floorElevation(place.bench)},
                                  {"bottom", place.isBottom},
                                  {"cells", place.cells},
                                  {"x", place.example.x},
                                  {"y", place.example.y}});
    }
    json["greatest"] = {{"value", chart.mostCash + 1},
                        {"npv_best", chart.mostBest + 1},
                        {"npv_worst", chart.mostWorst + 1},
                        {"npv_chosen", chart.mostChosen + 1}};
    if (const auto& net = study.afterFinance) {
        json["greatest"]["finance"] = {{"npv_best", net->mostBest + 1},
                                       {"npv_worst", net->mostWorst + 1},
                                       {"npv_chosen", net->mostChosen + 1}};
    }
    json["discount_percent"] = study.settings.discountPercent;
    json["mining_limit"] = jsonOrNull(chart.capacity.mining);
    json["processing_limit"] = jsonOrNull(chart.capacity.processing);
    return json;
}

void requireShell(std::optional<std::size_t> number, std::size_t count) {
    if (number > count) {
        throw Error::badSetting(fmt::format("there is no shell {}: there are {}", *number, count));
    }
}

/// What is claimed of the shells, and of the one that is exported.
void addClaims(const Project& project, const ShellStudy& study, const Excavation& result,
               Report& report) {
    const std::vector<Shell>& shells = study.shells().list;
    const auto parts = static_cast<std::size_t>(
        std::ranges::count_if(shells, [](const Shell& shell) { return shell.part > 0; }));
    const auto optimal = static_cast<std::size_t>(std::ranges::count_if(shells, &Shell::isOptimal));
    const std::size_t whole = shells.size() - parts;
    report.json["proven_optimal"] = result.isProvenOptimal() && optimal == whole;
    std::string claim = "each proven optimal at its factor";
    if (optimal < whole) {
        claim = fmt::format("each checked, and {} proven optimal at {} factor", optimal,
                            optimal == 1 ? "its" : "their");
    }
    report.line("Shells",
                fmt::format("{}, {}", whole,
                            result.isProven() ? claimOf(claim, project, result) : "NOT PROVEN"));
    if (study.solved->fittedTo) {
        report.json["feasible"] = result.isProven();
    }
    if (const auto width = result.scenario.limits.minWidth) {
        report.json["upper_bound"] = result.bound ? Json(result.bound->upper) : Json();
        report.line("Width", minWidthInWords(result.model().grid, *width));
    }
    if (result.bound && !result.bound->isMet) {
        report.line("Upper bound",
                    fmt::format("{}, at the factor of the pit exported, which is {}",
                                grouped(result.bound->upper, 2), gapInWords(*result.bound)));
    }
    if (const std::string choice = choiceOfPushbacksInWords(study); !choice.empty()) {
        report.line("Pushbacks", choice);
    }
}

std::optional<Report> run(const ShellsRequest& request, const Progress& progress) {
    const Stopwatch stopwatch;
    Project project = request.study.project();
    ShellSettings& settings = project.scenario().shells;
    const Exports exports = checkedExports(request.exports, project);
    // Whole shells are seldom a width apart, or where a direction of advance would end a pushback.
    if (request.pushbacksToSuggest && (project.scenario().limits.minWidth ||
                                       settings.choosesPushbacks() || settings.balancePercent)) {
        settings.pushbackCount = static_cast<int>(*request.pushbacksToSuggest);
    }
    const bool suggests = request.pushbacksToSuggest && !settings.choosesPushbacks();
    if (const std::size_t count = settings.checkedFactors().size(); !settings.choosesPushbacks()) {
        requireShell(request.shellToExport, count);
    }
    const auto stages = loadStages(project, columnsNeededBy(exports), progress);
    const double readSeconds = stopwatch.seconds();
    auto studied = stages ? stages->get(ShellStudyKey::of(project.scenario()), progress) : nullptr;
    if (studied && suggests && request.pushbacksToSuggest) {
        // They are among the shells' own factors, so those need not be solved again.
        ShellStudyKey key = ShellStudyKey::of(project.scenario());
        settings.pushbacks = suggestPushbacks(*studied->study, *request.pushbacksToSuggest);
        key.settings = settings;
        studied = stages->get(key, progress);
    }
    if (!studied) {
        return std::nullopt;
    }
    const Deposit& deposit = *studied->deposit;
    const ShellStudy& study = *studied->study;
    requireShell(request.shellToExport, study.shells().list.size());
    const std::size_t index = request.shellToExport ? *request.shellToExport - 1 : study.finalPit();
    const SharedExcavation result =
        stages->get(OneShellKey{studied, index, project.scenario().auditsSlopes}, progress);
    auto exported = result
                        ? exportIfSound(request.study, exports, project, stages, result, progress)
                        : std::nullopt;
    if (!exported) {
        return std::nullopt;
    }

    if (!request.frozenProject.empty()) {
        project.scenario().fixedPit = freeze(*result);
        saveIfSound(request.study, project, request.frozenProject, *result, *exported);
    }

    Report report{.json = jsonOf(deposit, study), .warnings = result->warnings};
    report.json["benches"] = result->slope ? Json(result->benches) : Json();
    report.json["slope_error_degrees"] =
        result->slopeError ? Json(result->slopeError->angle.value) : Json();
    if (!result->isProven()) {
        report.fail("a shell failed its check. This is a fault in Pitwright; please report it",
                    badInputOrOutput);
    }
    report.table(pitByPitTable(deposit, study));
    report.table(pushbackTable(deposit, study));
    addClaims(project, study, *result, report);
    if (const auto moved = obstaclesMovedBy(study, study.shells().list[study.finalPit()]);
        !moved.empty()) {
        report.line("Moves", listed(moved));
    }
    if (suggests && request.pushbacksToSuggest > settings.pushbacks.size()) {
        report.warnings.push_back("Too few shells differ for more than " +
                                  counted(settings.pushbacks.size(), "pushback") +
                                  ". Use finer factors.");
    }
    if (project.scenario().finance.hasTerms() && !study.afterFinance) {
        report.line("Finance", "Not in these NPVs. Add --with-finance");
    }
    addDoubts(request.study, project, result->doubts, report);
    addScenarioName(project, report);
    addExported(*exported, report);
    report.json["seconds"] = {
        {"read", readSeconds}, {"solve", result->solveSeconds}, {"total", stopwatch.seconds()}};
    report.line("Time", fmt::format("{:.2f} s", stopwatch.seconds()));
    return report;
}

Command::Run declareShells(const Arguments& arguments) {
    const auto request = std::make_shared<ShellsRequest>();
    StudyArguments& study = request->study;
    study.declareInput(arguments, Arguments::Need::required);
    study.declareSlopes(arguments);
    study.declareLimits(arguments);
    study.declareSolving(arguments);
    study.declareStrict(arguments);
    study.declareShells(arguments);
    arguments.under("Shells").option(
        "--suggest-pushbacks", "N", "Of balanced tonnes, up to the final pit",
        [=](const std::string& text) {
            request->pushbacksToSuggest = wholeNumberIn(text, 1, ShellSettings::maxShells);
        });
    study.declareSettingFlag(arguments.under("Shells"), "--mining-width");

    study.declareFinance(arguments);
    arguments.under("Finance").flag("--with-finance", "Chart the NPVs after these", [&study] {
        study.changeScenario([](Scenario& scenario) { scenario.finance.isInPitByPit = true; });
    });
    declareExports(arguments, request->exports);
    declareProjectToSave(
        arguments.under("Exports"), "--freeze",
        "Save the study as a project, with that shell and the pushbacks inside it frozen",
        request->frozenProject);
    const Arguments files = arguments.under("Exports");
    files.option("--shell", "N", "The shell to export, from 1. Default: the final pit",
                 [=](const std::string& text) {
                     request->shellToExport = wholeNumberIn(text, 1, ShellSettings::maxShells);
                 });
    files.flag("--each-pushback", "Outlines and a surface for each pushback, in numbered files",
               [=] { request->exports.inStages = true; });
    return [=](const Progress& progress) { return run(*request, progress); };
}

} // namespace

Command shellsCommand() {
    return {"shells", "Find nested pits over revenue factors, and choose pushbacks",
            "pitwright-cli shells sample_deposits/porphyry.pitwright --factors 0.3:1.2:0.05 "
            "--suggest-pushbacks 3 --report shells.html",
            declareShells};
}

} // namespace pitwright
