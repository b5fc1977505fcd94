#include "app/cli/command.h"
#include "app/cli/phases_report.h"
#include "app/cli/reserves_report.h"
#include "app/cli/study_run.h"
#include "core/exports/study/phase_report.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

struct EvaluateRequest : StudyRequest {
    bool compares = false;
    std::filesystem::path projectToSave;
};

void addComparison(const Excavation& pit, const Excavation& optimum, const std::string& currency,
                   Report& report) {
    const Valuation& valuation = pit.deposit->valuation;
    const AgainstOptimum rock(pit, optimum);
    report.json["optimum"] = {{"value", optimum.value},
                              {"proven_optimal", optimum.isProvenOptimal()},
                              {"reserves", jsonOfTally(valuation, optimum.reserves().total)},
                              {"left", jsonOfTally(valuation, rock.left)},
                              {"added", jsonOfTally(valuation, rock.added)}};
    report.section(comparisonTable(pit, optimum, rock), currency);
}

Report evaluate(const EvaluateRequest& request, const Progress& progress) {
    Project project = request.study.project();
    if (project.scenario().fixedPit.phases.empty()) {
        throw Error::badSetting(
            "there is no pit to evaluate: give --design, or a project with a fixed pit");
    }
    project.scenario().fixedPit.isSetAside = false;
    StudyRun run(request, std::move(project), progress);
    const SharedExcavation pit = run.get(ChosenPitKey::of(run.scenario()));
    const std::string& currency = run.scenario().finance.currency;

    Report report{.json = {{"value", pit->value},
                           {"volume", pit->reserves().total.volume},
                           {"blocks", pit->survey.blocks},
                           {"phases", jsonOfPhases(*pit)},
                           {"slope_error_degrees",
                            pit->slopeError ? Json(pit->slopeError->angle.value) : Json()}}};
    report.section(phaseTable(*pit->fixed), currency);
    if (request.compares) {
        addComparison(*pit, *run.get(PitKey::of(run.scenario())), currency, report);
    }
    report.line("Value", grouped(pit->value, 2) + ", of the " + lowerCase(pit->title) +
                             ". It is not claimed to be optimal");
    for (const auto& [name, cost, isMoved] : pit->obstacles) {
        report.json["obstacles"].push_back({{"name", name}, {"cost", cost}, {"moved", isMoved}});
        report.line("Obstacle",
                    inQuotes(name) + (isMoved ? " is moved, for " + grouped(cost) : " stays"));
    }
    addReserves(*pit, report);
    run.finish(pit, report, request.projectToSave);
    return report;
}

Command::Run declareEvaluate(const Arguments& arguments) {
    const auto request = std::make_shared<EvaluateRequest>();
    request->declare(arguments);
    arguments.flag("--compare", "Also find the ultimate pit, and set the two side by side",
                   [=] { request->compares = true; });
    declareProjectToSave(arguments.under("Exports"), "--save",
                         "Save the study as a project, with these designs as its pit",
                         request->projectToSave);
    return [=](const Progress& progress) { return evaluate(*request, progress); };
}

} // namespace

Command evaluateCommand() {
    return {"evaluate", "Value a design or a frozen pit, phase by phase, with no solve",
            "pitwright-cli evaluate sample_deposits/porphyry.pitwright --design starter.dxf "
            "--design final.dxf --compare",
            declareEvaluate};
}

} // namespace pitwright
