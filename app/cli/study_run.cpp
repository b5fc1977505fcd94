#include "app/cli/study_run.h"

#include "app/arguments/pit_arguments.h"

#include <fmt/format.h>

namespace pitwright {

void StudyRequest::declare(const Arguments& arguments) {
    study.declareInput(arguments, Arguments::Need::required);
    study.declareDesigns(arguments);
    study.declareSlopes(arguments);
    study.declareLimits(arguments);
    study.declareSolving(arguments);
    study.declareStrict(arguments);
    declareExports(arguments, exports);
    arguments.under("Exports").flag(
        "--each-phase", "Outlines and a surface for each phase or pushback, in numbered files",
        [this] { exports.inStages = true; });
}

StudyRun::StudyRun(const StudyRequest& request, Project chosenProject, const Progress& progress)
    : study_(request.study), progress_(progress), project_(std::move(chosenProject)),
      exports_(checkedExports(request.exports, project_)),
      stages_(resultOrStop(loadStages(project_, columnsNeededBy(exports_), progress))),
      readSeconds_(stopwatch_.seconds()) {}

void StudyRun::finish(const SharedExcavation& pit, Report& report,
                      const std::filesystem::path& projectToSave) {
    if (!pit->isProven()) {
        throw Error(Error::Kind::internalFault, {},
                    "the pit failed its check, because " + pit->verdict.flaw);
    }
    const double workSeconds = stopwatch_.seconds() - readSeconds_;
    std::vector<Doubt> doubts = pit->doubts;
    std::ranges::copy(report.doubts, std::back_inserter(doubts));
    std::optional<Exported> exported = Exported{};
    if (!isHeldBack(study_, project_, doubts)) {
        exported = resultOrStop(exportIfSound(study_, exports_, project_, stages_, pit, progress_));
        saveIfSound(study_, project_, projectToSave, *pit, *exported);
    }
    std::erase_if(report.warnings, [&](const std::string& warning) {
        return std::ranges::count(pit->warnings, warning) > 0;
    });
    report.warnings.insert(report.warnings.begin(), pit->warnings.begin(), pit->warnings.end());
    addDoubts(study_, project_, doubts, report);
    addScenarioName(project_, report);
    addExported(*exported, report);
    report.json["seconds"] = {
        {"read", readSeconds_}, {"work", workSeconds}, {"total", stopwatch_.seconds()}};
    report.line("Time", fmt::format("{:.2f} s", stopwatch_.seconds()));
}

} // namespace pitwright
