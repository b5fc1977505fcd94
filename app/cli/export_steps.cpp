#include "app/cli/export_steps.h"

#include "app/cli/pdf_loader.h"
#include "core/exports/export_formats.h"
#include "core/io/models/model_reader.h"
#include "core/project/project_file.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {

bool isHeldBack(const StudyArguments& study, const Project& project,
                const std::vector<Doubt>& doubts) {
    return study.isStrict() && openCount(markAccepted(doubts, project.accepted)) > 0;
}

Exports checkedExports(Exports exports, const Project& project) {
    if (!exports.epsg && !exports.files.empty()) {
        exports.epsg = project.epsg;
    }

    if (exports.inStages && std::ranges::none_of(exports.files, [](const Exports::File& file) {
            return file.kind == ExportKind::outlines || file.kind == ExportKind::surface;
        })) {
        throw Error::badSetting(
            "numbered files are of outlines or a surface: add --outlines or --surface");
    }
    for (const Exports::File& file : exports.files) {
        if (formatOf(file).extension == ".pdf") {
            exports.pdfOf = loadPdfModule(file.path).pdfOf;
        }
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
    report.json["specks_dropped"] = exported.specksDropped;
    report.json["notes"] = exported.notes;
    for (const std::string& note : exported.notes) {
        report.line("Note", note);
    }
    std::ranges::copy(exported.warnings, std::back_inserter(report.warnings));
}

std::optional<Exported> exportIfSound(const StudyArguments& study, Exports exports,
                                      const Project& project, std::shared_ptr<Stages> stages,
                                      const SharedExcavation& excavation,
                                      const Progress& progress) {
    // A copy that paused while the model was read will have moved on by now.
    requireUnchanged(excavation->model());
    if (isHeldBack(study, project, excavation->doubts)) {
        return Exported{};
    }
    exports.stages = std::move(stages);
    return writeExports(exports, project, excavation, progress);
}

void declareProjectToSave(const Arguments& arguments, const char* name, const std::string& help,
                          std::filesystem::path& file) {
    arguments.option(name, "FILE", help, [&file](const std::string& text) {
        if (!isProjectFile(text)) {
            throw Error::badSetting("it saves a project, so its name must end in .pitwright");
        }
        file = text;
    });
}

void saveIfSound(const StudyArguments& study, Project project, const std::filesystem::path& file,
                 const Excavation& excavation, Exported& exported) {
    if (file.empty() || isHeldBack(study, project, excavation.doubts)) {
        return;
    }
    if (!project.fingerprint) {
        findModel(project);
    }
    writeProject(project, file);
    exported.files.push_back(file);
}

void addDoubts(const StudyArguments& study, const Project& project,
               const std::vector<Doubt>& doubts, Report& report) {
    report.doubts = markAccepted(doubts, project.accepted);
    const std::size_t open = openCount(report.doubts);
    for (const Doubt& doubt : report.doubts) {
        report.line(
            doubt.isAccepted ? "Accepted" : "In doubt",
            fmt::format("{}, {}: see {}", nameOf(doubt.kind), sizeText(doubt.size), doubt.setting));
    }
    if (study.isStrict() && open > 0) {
        report.fail(
            fmt::format("--strict allows no open doubt, and there {} {}. No file was written",
                        open == 1 ? "is" : "are", open),
            badInputOrOutput);
    }
}

std::string claimOf(const std::string& claim, const Project& project,
                    const Excavation& excavation) {
    return qualifiedClaim(claim, markAccepted(excavation.doubts, project.accepted));
}

} // namespace pitwright
