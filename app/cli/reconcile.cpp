#include "app/cli/command.h"
#include "app/cli/reserves_report.h"
#include "app/cli/study_run.h"
#include "core/exports/study/reconciliation_report.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

struct ReconcileRequest : StudyRequest {
    std::filesystem::path previous;
    std::filesystem::path newerModel;
    std::filesystem::path projectToSave;
};

Json jsonOfOre(const Reconciliation::Ore& ore, const Economics& economics,
               Json object = Json::object()) {
    object["feed_tonnes"] = ore.feed;
    for (std::size_t index = 0; index < ore.metal.size(); ++index) {
        object[economics.products[index].name + "_metal"] = ore.metal[index];
    }
    return object;
}

Project todaysStudy(const ReconcileRequest& request) {
    Project project = request.study.project();
    std::filesystem::path& earlier = project.scenario().earlier.file;
    if (!request.previous.empty()) {
        earlier = request.previous;
    } else if (earlier.empty() || !request.newerModel.empty()) {
        earlier = request.study.input();
    }
    if (!request.newerModel.empty()) {
        project.noteImported(project.modelFile);
        project.modelFile = request.newerModel;
        project.fingerprint.reset();
        // Or one of its name beside the project might be taken for it.
        if (!std::filesystem::exists(project.modelFile)) {
            throw Error({project.modelFile}, "does not exist");
        }
    }
    std::error_code ignored;
    if (std::filesystem::equivalent(earlier, request.projectToSave, ignored)) {
        throw Error::badSetting("--save would replace the earlier study. Give another name");
    }
    return project;
}

Report reconcile(const ReconcileRequest& request, const Progress& progress) {
    StudyRun run(request, todaysStudy(request), progress);
    const auto change = run.get(ReconciliationKey::of(run.project()));
    const Economics& economics = run.scenario().economics;
    Report report{.json = {{"opening", jsonOfOre(change->opening, economics)},
                           {"changes", Json::array()},
                           {"closing", jsonOfOre(change->closing, economics)}},
                  .warnings = change->warnings,
                  .doubts = change->doubts};
    for (const Reconciliation::Cause& cause : change->causes) {
        report.json["changes"].push_back(
            jsonOfOre(cause.change, economics, {{"cause", cause.key}}));
    }
    report.section(reconciliationTable(*change));
    report.line("Pit", change->pit->title);
    run.finish(change->pit, report, request.projectToSave);
    return report;
}

Command::Run declareReconcile(const Arguments& arguments) {
    const auto request = std::make_shared<ReconcileRequest>();
    request->declare(arguments);
    arguments.option(
        "--newer", "MODEL",
        "Today's model, in place of INPUT's. The earlier study is then INPUT as it is saved",
        [=](const std::string& text) { request->newerModel = text; });
    arguments.option("--previous", "FILE",
                     "The earlier project or model. Default: the one that INPUT names, or else "
                     "INPUT as it is saved",
                     [=](const std::string& text) { request->previous = text; });
    declareProjectToSave(arguments.under("Exports"), "--save", "Save today's study as a project",
                         request->projectToSave);
    return [=](const Progress& progress) { return reconcile(*request, progress); };
}

} // namespace

Command reconcileCommand() {
    return {"reconcile", "Show how the reserves have changed, by depletion, model and price",
            "pitwright-cli reconcile june.pitwright --newer december.csv --mined-out survey.dxf "
            "--set economics.products.Cu.price=4.2",
            declareReconcile};
}

} // namespace pitwright
