#include "app/arguments/pit_arguments.h"
#include "app/cli/command.h"
#include "app/cli/export_steps.h"
#include "core/exports/haulage_report.h"
#include "core/project/settings/setting_text.h"
#include "core/project/stages/fixed_stages.h"
#include "core/project/stages/operation_stages.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

struct HaulRequest {
    StudyArguments study;
    Exports exports;
    std::vector<Dump> dumps;
};

Dump dumpIn(const std::string& text) {
    const std::vector<std::string_view> parts = split(text, ',');
    if (parts.size() != 5) {
        throw Error::badSetting(
            "give a name, x, y, z and a capacity, as in North,412800,7655900,3120,250e6");
    }
    const auto number = [&](std::size_t part) { return numberIn(std::string(parts[part])); };
    return {std::string(trimmed(parts[0])), {number(1), number(2), number(3)}, number(4)};
}

void describeHauls(const HaulPlan& plan, Report& report) {
    report.json.update({{"cost", plan.cost}, {"dumps", Json::array()}, {"hauls", Json::array()}});
    for (const Dump& dump : plan.dumps) {
        const Haul total = plan.totalTo(report.json["dumps"].size());
        report.json["dumps"].push_back({{"name", dump.name},
                                        {"capacity", dump.capacity},
                                        {"tonnes", total.tonnes},
                                        {"cost", total.cost}});
    }
    for (const Haul& haul : plan.hauls) {
        const Point& from = plan.benches[haul.bench].centre;
        report.json["hauls"].push_back({{"elevation", from.z},
                                        {"x", from.x},
                                        {"y", from.y},
                                        {"dump", plan.dumps[haul.dump].name},
                                        {"tonnes", haul.tonnes},
                                        {"distance", haul.distance},
                                        {"lift", haul.lift},
                                        {"cost", haul.cost}});
    }
    report.table(haulTable(plan));
    report.table(dumpTable(plan));
}

std::optional<Report> run(const HaulRequest& request, const Progress& progress) {
    Project project = request.study.project();
    const HaulageSettings& settings = project.scenario().haulage;
    settings.check();
    if (settings.dumps.empty()) {
        throw Error::badSetting("there are no dumps: give --dump, or a project that has some");
    }
    const Exports exports = checkedExports(request.exports, project);
    const auto stages = loadStages(project, columnsNeededBy(exports), progress);
    const Scenario& scenario = project.scenario();
    const ChosenPitKey pit = scenario.fixedPit.isInUse() ? ChosenPitKey::of(scenario)
                                                         : ChosenPitKey{PitKey::of(scenario)};
    const auto result = stages ? stages->get(pit, progress) : nullptr;
    const auto hauled = result ? stages->get(HaulageKey{result, settings}, progress) : nullptr;
    if (!hauled) {
        return std::nullopt;
    }
    const HaulPlan& plan = hauled->plan;

    Report report{.json = {{"tonnes", plan.tonnes}, {"shortfall", plan.shortfall}},
                  .warnings = result->warnings,
                  .status = result->isProven() ? done : badInputOrOutput};
    std::ranges::copy(warningsAboutHauls(*result->deposit, plan),
                      std::back_inserter(report.warnings));
    addDoubts(request.study, project, result->doubts, report);
    if (plan.shortfall > 0) {
        report.fail(shortfallOf(plan));
        return report;
    }
    const auto exported = exportIfSound(request.study, exports, project, stages, result, progress);
    if (!exported) {
        return std::nullopt;
    }
    if (result->fixed) {
        report.line("Pit", result->title);
    }
    describeHauls(plan, report);
    addScenarioName(project, report);
    addExported(*exported, report);
    return report;
}

Command::Run declareHaul(const Arguments& arguments) {
    const auto request = std::make_shared<HaulRequest>();
    StudyArguments& study = request->study;
    study.declareInput(arguments, Arguments::Need::required);
    study.declareSlopes(arguments);
    study.declareLimits(arguments);
    study.declareSolving(arguments);
    study.declareStrict(arguments);
    study.declareDesigns(arguments);
    const Arguments haulage = arguments.under("Haulage");
    haulage.repeatable(
        "--dump", "NAME,X,Y,Z,TONNES",
        "Where trucks tip, and the capacity. These replace a project's",
        [=](const std::string& text) {
            request->dumps.push_back(dumpIn(text));
            request->study.changeScenario(
                [dumps = request->dumps](Scenario& scenario) { scenario.haulage.dumps = dumps; });
        });
    study.declareSettingFlag(haulage, "--distance-cost");
    study.declareSettingFlag(haulage, "--lift-cost");
    declareExports(arguments, request->exports);
    return [=](const Progress& progress) { return run(*request, progress); };
}

} // namespace

Command haulCommand() {
    return {"haul", "Send the pit's waste to the dumps at least cost",
            "pitwright-cli haul sample_deposits/porphyry.pitwright --report haulage.html",
            declareHaul};
}

} // namespace pitwright
