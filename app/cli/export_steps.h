#pragma once

#include "app/arguments/study_arguments.h"
#include "app/cli/report.h"
#include "core/exports/excavation_exports.h"

// What each command that exports does before and after its work.
namespace pitwright {

/// With the project's EPSG code, unless a flag gave one, and the means to make any PDF. Throws
/// Error where requireWritable does.
Exports checkedExports(Exports exports, const Project& project);

KeptColumns columnsNeededBy(const Exports& exports);

void addExported(const Exported& exported, Report& report);
/// Only where the project has others that might have been meant.
void addScenarioName(const Project& project, Report& report);

/// Whether --strict forbids any file to be written.
bool isHeldBack(const StudyArguments& study, const Project& project,
                const std::vector<Doubt>& doubts);

/// As writeExports, but under --strict an open doubt leaves every file unwritten. Throws Error if
/// the model's file has changed since it was read.
std::optional<Exported> exportIfSound(const StudyArguments& study, Exports exports,
                                      const Project& project, std::shared_ptr<Stages> stages,
                                      const SharedExcavation& excavation, const Progress& progress);

/// Takes the name of a project to save, and refuses any other.
void declareProjectToSave(const Arguments& arguments, const char* name, const std::string& help,
                          std::filesystem::path& file);
/// Does nothing with no `file`, or where exportIfSound would write none.
void saveIfSound(const StudyArguments& study, Project project, const std::filesystem::path& file,
                 const Excavation& excavation, Exported& exported);

/// Under --strict, an open one fails the report.
void addDoubts(const StudyArguments& study, const Project& project,
               const std::vector<Doubt>& doubts, Report& report);

/// `claim`, which beside an open doubt holds only for the input as read.
std::string claimOf(const std::string& claim, const Project& project, const Excavation& excavation);

} // namespace pitwright
