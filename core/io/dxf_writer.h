#pragma once

#include "core/io/atomic_file.h"
#include "core/pit/outlines.h"
#include "core/pit/surface.h"

// DXF release 12, which mining packages read best. Each bench has a layer, named for the elevation
// of its floor: BENCH_1205, BENCH_1212_5 for 1212.5, BENCH_M15 for -15.
namespace pitwright {

/// Each ring is a closed 3D POLYLINE.
void writeOutlinesDxf(AtomicFile& file, const Grid& grid, std::span<const BenchOutline> outlines);

/// Each face is a 3DFACE.
void writeSurfaceDxf(AtomicFile& file, const Grid& grid, std::span<const Face> faces);

} // namespace pitwright
