#pragma once

#include "core/io/files/export_file.h"
#include "core/model/topography.h"
#include "core/pit/pit_lines.h"

// DXF release 12, which mining packages read best. No name from the user's data goes into it.
namespace pitwright {

/// 3D POLYLINEs, on layers named for their bench's floor: BENCH_1205 for toes and CREST_1205
/// for crests, with 1212_5 for 1212.5 and M15 for -15; and RIM.
void writeLinesDxf(ExportFile& file, const Grid& grid, std::span<const PitLine> lines);

/// 3DFACEs on the layer PIT_SHELL.
void writeMeshDxf(ExportFile& file, const Grid& grid, const TriangleMesh& mesh);

} // namespace pitwright
