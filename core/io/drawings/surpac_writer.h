#pragma once

#include "core/io/files/export_file.h"
#include "core/model/topography.h"
#include "core/pit/pit_lines.h"

// Surpac's text formats, in which the northing comes first.
namespace pitwright {

/// Toes are string 1, crests 2 and rims 3, clockwise round mined ground. The descriptions are the
/// kind, the bench and the elevation.
void writeLinesSurpac(ExportFile& file, std::span<const PitLine> lines);

/// The points go in `strings`. Each connected part is a trisolation of one object.
void writeMeshSurpac(ExportFile& dtm, ExportFile& strings, const TriangleMesh& mesh);

} // namespace pitwright
