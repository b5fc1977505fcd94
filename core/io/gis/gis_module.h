#pragma once

#include "core/io/reports/report_document.h"
#include "core/model/topography.h"
#include "core/pit/pit_lines.h"

#include <filesystem>
#include <map>

namespace pitwright {

/// All that a vector file holds, sorted by kind.
struct Drawing {
    TriangleMesh faces;
    /// A closed one repeats its first point, and a lone point is a line of one.
    std::vector<std::vector<Point>> lines;
    /// For the lines that are rings of a polygon: whether each is a hole in the one before.
    std::map<std::size_t, bool> isHole;
};

/// What GDAL does for us. Merely linking GDAL adds 70 ms to each start, more than a small solve, so
/// it lives in a module that is loaded on first use. It reads local files only, with the named
/// drivers only. Failures throw std::runtime_error.
class GisModule {
public:
    /// By extension.
    using Files = std::map<std::string, std::string>;

    struct CoordinateSystem {
        std::string name;
        double metresInUnit = 1;
    };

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

    /// Throws for a code that is unknown, or is not of a projected system.
    virtual CoordinateSystem coordinateSystem(int epsg) const = 0;
    // These give the bytes of files, and write nothing. Coordinates are labelled, never
    // transformed.
    /// As ".gpkg", ".shp" or ".geojson".
    virtual Files writeLines(const std::string& extension, std::span<const PitLine> lines,
                             std::optional<int> epsg) const = 0;
    virtual std::string writeGeoTiff(Raster raster, std::optional<int> epsg) const = 0;
    /// XLSX, in which text is never a formula.
    virtual std::string writeWorkbook(std::span<const ReportTable> sheets) const = 0;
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
