#include "app/arguments/pit_arguments.h"
#include "app/cli/command.h"
#include "app/cli/export_steps.h"
#include "app/cli/phases_report.h"
#include "app/cli/reserves_report.h"
#include "app/cli/study_run.h"
#include "core/exports/planned_files.h"
#include "core/exports/study/design_report.h"
#include "core/exports/study/phase_report.h"
#include "core/project/stages/design_stages.h"
#include "core/project/study/fixed_phases.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

struct DesignCommandRequest : StudyRequest {
    std::filesystem::path projectToSave;
};

Json jsonOfPlace(const Point& place) {
    return {place.x, place.y, place.z};
}

Json jsonOfRamps(const PitDesign& design) {
    Json ramps = Json::array();
    for (const Ramp& ramp : design.ramps) {
        ramps.push_back(
            {{"foot", jsonOfPlace(ramp.foot)},
             {"top", jsonOfPlace(ramp.top)},
             {"length", ramp.length},
             {"exit_azimuth", ramp.exitAzimuth ? Json(ramp.exitAzimuth->value) : Json()},
             {"direction", ramp.isClockwise ? "clockwise" : "anticlockwise"},
             {"switchbacks", ramp.switchbacks}});
    }
    return ramps;
}

Json jsonOfChecks(std::span<const DesignCheck> checks) {
    Json list = Json::array();
    for (const DesignCheck& check : checks) {
        list.push_back({{"name", check.name},
                        {"asked", check.asked},
                        {"worst", jsonOrNull(check.worst)},
                        {"holds", check.holds},
                        {"at", check.where ? jsonOfPlace(*check.where) : Json()}});
    }
    return list;
}

Json jsonOfSteepestWall(const PitDesign& design) {
    const std::optional<SteepestWall>& wall = design.steepestWall;
    if (!wall) {
        return {};
    }
    return {{"asked", wall->asked.value},
            {"worst", wall->angle.value},
            {"holds", wall->holds()},
            {"at", jsonOfPlace(wall->crest)}};
}

/// Of each kind, the one from the phase that comes nearest to failing it.
std::vector<DesignCheck> worstChecksOf(const DrawnDesigns& drawn) {
    std::vector<DesignCheck> worst = drawn.designs.back().checks;
    for (const PitDesign& design : drawn.designs) {
        for (std::size_t index = 0; index < worst.size(); ++index) {
            const DesignCheck& check = design.checks[index];
            if (check.worst &&
                (!worst[index].worst || check.greatestExcess > worst[index].greatestExcess)) {
                worst[index] = check;
            }
        }
    }
    return worst;
}

Report design(const DesignCommandRequest& request, const Progress& progress) {
    Project project = request.study.project();
    project.scenario().design.isOn = true;
    project.scenario().design.check();
    const DesignKey key = DesignKey::of(project.scenario());
    StudyRun run(request, std::move(project), progress);
    const SharedExcavation pit = run.get(key);
    const DrawnDesigns& drawn = *drawnDesignsOf(*pit);
    const Excavation& shell = *drawn.shell;
    const Valuation& valuation = pit->deposit->valuation;
    const AgainstOptimum rock(*pit, shell);

    Report report{.json = {{"value", pit->value},
                           {"shell_value", shell.value},
                           {"volume", pit->reserves().total.volume},
                           {"sound", drawn.areSound()},
                           {"checks", jsonOfChecks(worstChecksOf(drawn))},
                           {"overall_angle", jsonOfSteepestWall(drawn.designs.back())},
                           {"ramps", jsonOfRamps(drawn.designs.back())},
                           {"floor_elevation", drawn.designs.back().floorElevation},
                           {"gained", jsonOfTally(valuation, rock.added)},
                           {"lost", jsonOfTally(valuation, rock.left)},
                           {"phases", jsonOfPhases(*pit)}}};
    if (key.minWidth) {
        report.json["upper_bound"] =
            shell.kind == Excavation::Kind::ultimatePit ? Json(shell.value) : Json();
        report.json["proven_optimal"] = false;
    }
    for (std::size_t phase = 0; phase < drawn.designs.size(); ++phase) {
        report.json["phases"][phase]["ramps"] = jsonOfRamps(drawn.designs[phase]);
        report.json["phases"][phase]["checks"] = jsonOfChecks(drawn.designs[phase].checks);
    }
    const std::string& currency = run.scenario().finance.currency;
    if (drawn.designs.size() > 1) {
        report.section(phaseTable(*pit->fixed), currency);
    }
    report.section(comparisonTable(*pit, shell, rock), currency);
    if (const ReportTable ramps = rampTable(*pit); !ramps.rows.empty()) {
        report.section(ramps);
    }
    report.section(designCheckTable(*pit));
    report.line("Value", grouped(pit->value, 2) + ". " + pit->statement);
    addReserves(*pit, report);
    run.finish(pit, report, request.projectToSave);
    if (!drawn.areSound() && report.status == done) {
        report.fail("the design fails a check");
    }
    return report;
}

Command::Run declareDesign(const Arguments& arguments) {
    const auto request = std::make_shared<DesignCommandRequest>();
    StudyArguments& study = request->study;
    study.declareInput(arguments, Arguments::Need::required);
    for (const char* name : {"--bench-height", "--face-angle", "--berm-width", "--wide-berm-every",
                             "--wide-berm-width"}) {
        study.declareSettingFlag(arguments.under("Benches"), name);
    }
    for (const char* name :
         {"--ramp-width", "--ramp-grade", "--single-lane-benches", "--single-lane-width",
          "--switchback-radius", "--exit", "--direction", "--switchbacks", "--switchback-at"}) {
        study.declareSettingFlag(arguments.under("Ramp"), name);
    }
    study.declareSlopes(arguments);
    study.declareLimits(arguments);
    study.declareShells(arguments);
    study.declareSolving(arguments);
    study.declareStrict(arguments);
    arguments.flag("--each-pushback",
                   "Design every pushback, with outlines and a surface for each in numbered files",
                   [request] {
                       request->study.changeScenario(
                           [](Scenario& scenario) { scenario.design.designsEachPushback = true; });
                       request->exports.inStages = true;
                   });
    using enum PitLine::Kind;
    request->exports.lines.kinds = {toe, crest, rim, rampEdge, rampCentre};
    declareExports(arguments, request->exports);
    declareProjectToSave(arguments.under("Exports"), "--save",
                         "Save the study as a project, with these settings",
                         request->projectToSave);
    return [request](const Progress& progress) {
        std::vector<Exports::File>& files = request->exports.files;
        request->exports.inStages = request->exports.inStages &&
                                    std::ranges::any_of(files, isOfShape, &Exports::File::kind);
        return design(*request, progress);
    };
}

} // namespace

Command designCommand() {
    return {"design", "Draw benches and a ramp round the pit, and check them",
            "pitwright-cli design sample_deposits/porphyry.pitwright --slope 42 --bench-height 15 "
            "--face-angle 70 --berm-width 8 --ramp-width 30 --outlines strings.dxf",
            declareDesign};
}

} // namespace pitwright
