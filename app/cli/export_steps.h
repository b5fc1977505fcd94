#pragma once

#include "app/arguments/study_arguments.h"
#include "app/cli/report.h"
#include "core/exports/exports.h"

// What each command that exports does before and after its work.
namespace pitwright {

/// With the project's EPSG code, unless a flag gave one. Throws Error where requireWritable does.
Exports checkedExports(Exports exports, const StudyArguments& study, const Project& project);

KeptColumns columnsNeededBy(const Exports& exports);

void addExported(const Exported& exported, Report& report);
/// Only where the project has others that might have been meant.
void addScenarioName(const Project& project, Report& report);

} // namespace pitwright
