#pragma once

#include "core/io/files/export_file.h"
#include "core/model/topography.h"
#include "core/pit/pit_lines.h"

// Formats that are little more than lists of points. All keep double precision.
namespace pitwright {

/// A row for each point. A line repeats its first point at its end.
void writeLinesCsv(ExportFile& file, std::span<const PitLine> lines);

void writeMeshObj(ExportFile& file, const TriangleMesh& mesh);
void writeMeshPly(ExportFile& file, const TriangleMesh& mesh);

} // namespace pitwright
