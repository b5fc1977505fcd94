#include "app/cli/command.h"
#include "app/cli/reserves_report.h"
#include "app/cli/study_run.h"
#include "core/exports/study/sensitivity_report.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

Json jsonOfCase(const Sensitivity::Case& one, const Valuation& valuation,
                Json object = Json::object()) {
    object.update({{"value", one.value},
                   {"npv", one.npv},
                   {"blocks", one.blocks},
                   {"reserves", jsonOfTally(valuation, one.rock)}});
    return object;
}

Report varyParameters(const StudyRequest& request, const Progress& progress) {
    Project project = request.study.project();
    project.scenario().sensitivity.isInReport = true;
    StudyRun run(request, std::move(project), progress);
    const auto study = run.get(SensitivityKey::of(run.scenario()));
    const Valuation& valuation = study->pit->deposit->valuation;
    Report report{.json = {{"fixed_pit", study->isOfFixedPit},
                           {"pit", study->pit->title},
                           {"discount_percent", study->discountPercent},
                           {"base", jsonOfCase(study->base, valuation)},
                           {"cases", Json::array()}},
                  .warnings = study->warnings};
    for (const Sensitivity::Parameter& parameter : study->parameters) {
        for (const Sensitivity::Case& one : parameter.cases) {
            report.json["cases"].push_back(jsonOfCase(
                one, valuation, {{"parameter", parameter.key}, {"step_percent", one.stepPercent}}));
        }
    }
    report.section(sensitivityTable(*study), run.scenario().finance.currency);
    report.line("Method", methodOf(*study));
    run.finish(study->pit, report);
    return report;
}

Command::Run declareSensitivity(const Arguments& arguments) {
    const auto request = std::make_shared<StudyRequest>();
    StudyArguments& study = request->study;
    request->declare(arguments);
    study.declareSettingFlag(arguments, "--steps");
    arguments.flag("--fixed-pit",
                   "Keep the study's pit, in place of finding the best one in each case", [&study] {
                       study.changeScenario([](Scenario& scenario) {
                           scenario.sensitivity.pit = SensitivitySettings::Treatment::fixed;
                       });
                   });
    study.declareShells(arguments);
    study.declareFinance(arguments);
    return [=](const Progress& progress) { return varyParameters(*request, progress); };
}

} // namespace

Command sensitivityCommand() {
    return {"sensitivity", "Vary prices, costs, recovery and slope, on a fixed pit or re-optimised",
            "pitwright-cli sensitivity sample_deposits/porphyry.pitwright --steps -20,-10,10,20 "
            "--report sensitivity.html",
            declareSensitivity};
}

} // namespace pitwright
