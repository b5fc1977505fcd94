#pragma once

#include "app/cli/report.h"
#include "core/exports/exports.h"

// What each command that exports does before and after its work.
namespace pitwright {

/// With the project's EPSG code, unless a flag gave one. Throws Error where requireWritable does.
Exports checkedExports(Exports exports, const Project& project);

KeptColumns columnsNeededBy(const Exports& exports);

void addExported(const Exported& exported, Report& report);

} // namespace pitwright
