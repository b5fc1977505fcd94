#pragma once

#include "core/exports/exports.h"
#include "core/io/file_formats.h"
#include "core/project/excavation.h"
#include "core/project/stages/stages.h"

namespace pitwright {

// Any excavation is exported by the same code. The functions of the same names that take an
// ExportedPit come here.

/// The files that no export may replace.
std::vector<std::filesystem::path> inputsOf(const Project& project, const BlockModel& model);

std::vector<std::filesystem::path> targetsOf(const Exports& exports, const Excavation& excavation);

std::optional<Exported> writeExports(const Exports& exports, const Project& project,
                                     const SharedExcavation& excavation,
                                     const Progress& progress = {});

bool canWrite(const FileFormat& format, ExportKind kind);

/// One file, in the format of its extension. `pit` is the excavation's, or one of its phases.
/// Returns the number of specks that it dropped from outlines.
std::size_t writeExport(ExportKind kind, const FormatOutput& output, const Exports& exports,
                        const Project& project, const SharedExcavation& excavation, const Pit& pit);

/// Throws Error where formatOf does.
const FileFormat& fileFormatOf(const Exports::File& file);

struct NamedPit {
    std::string stage; ///< Such as "pushback 2"; or empty.
    const Pit* pit = nullptr;
};

/// The same for several kinds in one file, with the shapes of each of `pits`.
std::size_t writeCollection(std::span<const ExportKind> kinds, const FormatOutput& output,
                            const Exports& exports, const SharedExcavation& excavation,
                            std::span<const NamedPit> pits);

std::vector<RowColumn> blockColumnsOf(const SharedExcavation& excavation);
void warnOfRockWithNoRow(const Excavation& excavation, std::vector<std::string>& warnings);
std::vector<Figure> figuresOf(const Excavation& excavation, const Reserves& reserves);
/// It may solve more, through `stages`. Throws Interrupted if this thread's Progress is cancelled.
ReportDocument reportOn(const Project& project, const SharedExcavation& subject, Stages& stages);
ReportTable flatReservesOf(const Project& project, const Excavation& excavation);

} // namespace pitwright
