#pragma once

#include "core/model/topography.h"

#include <filesystem>

namespace pitwright {

/// All that a vector file holds, sorted by kind.
struct Drawing {
    TriangleMesh faces;
    /// A closed one repeats its first point, and a lone point is a line of one.
    std::vector<std::vector<Point>> lines;
};

/// What GDAL does for us. Merely linking GDAL adds 70 ms to each start, more than a small solve, so
/// it lives in a module that is loaded on first use. It reads local files only, with the named
/// drivers only. Failures throw std::runtime_error.
class GisModule {
public:
    GisModule() = default;
    GisModule(const GisModule&) = delete;
    GisModule& operator=(const GisModule&) = delete;
    virtual ~GisModule() = default;

    /// DXF, Shapefile, GeoPackage or GeoJSON. In a DXF, small filled polygons are faces.
    virtual Drawing readDrawing(const std::filesystem::path& file) const = 0;
    /// ESRI ASCII or GeoTIFF, between two corners, at pixels no finer than `spacing`.
    virtual TriangleMesh readRaster(const std::filesystem::path& file, Point low, Point high,
                                    double spacing) const = 0;
    /// Delaunay's, in plan.
    virtual TriangleMesh triangulate(std::vector<Point> points) const = 0;
};

/// Throws Error if the module is not installed.
const GisModule& gisModule();

/// Runs `work` on the module, and blames `file` for any failure.
template <class Work>
auto withGis(const std::filesystem::path& file, Work work) {
    const GisModule& gis = gisModule();
    try {
        return work(gis);
    } catch (const std::runtime_error& failure) {
        throw Error({file}, failure.what());
    }
}

} // namespace pitwright
