#pragma once

#include "core/io/gis/gis_module.h"
#include "core/model/column_cover.h"

namespace pitwright {

/// A surface from DXF, Surpac .dtm or .str, OBJ, a raster, or a table of x, y and z. Loose points
/// are triangulated, with lines as breaklines. Of a raster, only the part over the model is read.
/// Adds to the model's sources, and warns of what is left out as no part of the ground. Throws
/// Error.
TriangleMesh readSurface(const std::filesystem::path& file, BlockModel& model);

struct DrawnRing {
    Polygon corners;
    /// Of the last ring that is none. Only a GIS polygon or a hatch says.
    std::optional<bool> isHole;
};

/// The lines in a DXF, Surpac .str, Shapefile, GeoPackage or GeoJSON file. Throws Error unless all
/// are closed: an open one may be a boundary that was meant to count.
std::vector<DrawnRing> readRings(const std::filesystem::path& file);
/// The same, where there must be just one.
Polygon readPolygon(const std::filesystem::path& file);

} // namespace pitwright
