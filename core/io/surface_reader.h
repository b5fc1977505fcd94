#pragma once

#include "core/io/gis_module.h"

namespace pitwright {

/// A surface from DXF, Surpac .dtm or .str, OBJ, a raster, or a table of x, y and z. Loose points
/// and contours are triangulated. Of a raster, only the part over `grid` is read. Adds any other
/// file that it reads to `sources`. Throws Error.
TriangleMesh readSurface(const std::filesystem::path& file, const Grid& grid,
                         std::vector<std::filesystem::path>& sources);

/// From DXF, Surpac .str, Shapefile, GeoPackage or GeoJSON. Throws Error.
Drawing readDrawing(const std::filesystem::path& file);

} // namespace pitwright
