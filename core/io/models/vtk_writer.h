#pragma once

#include "core/io/files/export_file.h"
#include "core/io/tables/row_columns.h"
#include "core/model/topography.h"

// VTK's XML formats, in doubles. Written here, so that the command line need not load VTK.
// A column of text becomes codes from 0, with their names in the field array "<column> names".
namespace pitwright {

void writeMeshVtp(ExportFile& file, const TriangleMesh& mesh);

/// A hexahedron for each row that has a place, so sub-blocks keep their shape.
void writeRowsVtu(ExportFile& file, const BlockModel& model, std::span<const RowColumn> columns);

/// A voxel for each cell, which is far smaller. Throws Error if rows share cells.
void writeCellsVti(ExportFile& file, const BlockModel& model, std::span<const RowColumn> columns);

} // namespace pitwright
