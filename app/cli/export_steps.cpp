#include "app/cli/export_steps.h"

namespace pitwright {

Exports checkedExports(Exports exports, const StudyArguments& study, const Project& project) {
    exports.epsg = exports.epsg || exports.files.empty() ? exports.epsg : project.epsg;
    exports.otherInputs = study.limitFiles();
    if (exports.inStages && std::ranges::none_of(exports.files, [](const Exports::File& file) {
            return file.kind == ExportKind::outlines || file.kind == ExportKind::surface;
        })) {
        throw Error::badSetting(
            "numbered files are of outlines or a surface: add --outlines or --surface");
    }
    requireWritable(exports);
    return exports;
}

KeptColumns columnsNeededBy(const Exports& exports) {
    return std::ranges::count(exports.files, ExportKind::blocks, &Exports::File::kind) > 0
               ? KeptColumns::all
               : KeptColumns::needed;
}

void addScenarioName(const Project& project, Report& report) {
    if (project.scenarios.size() > 1) {
        report.line("Scenario", project.scenario().name);
    }
}

void addExported(const Exported& exported, Report& report) {
    report.json["files"] = Json::array();
    for (const std::filesystem::path& file : exported.files) {
        report.json["files"].push_back(file.string());
        report.line("Wrote", file.string());
    }
    std::ranges::copy(exported.warnings, std::back_inserter(report.warnings));
}

} // namespace pitwright
