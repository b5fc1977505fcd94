#pragma once

#include "core/io/gis_module.h"

#include <gdal_priv.h>

namespace pitwright {

class GdalModule : public GisModule {
public:
    GdalModule();

    Drawing readDrawing(const std::filesystem::path& file) const override;
    TriangleMesh readRaster(const std::filesystem::path& file, Point low, Point high,
                            double spacing) const override;
    TriangleMesh triangulate(std::vector<Point> points) const override;
    CoordinateSystem coordinateSystem(int epsg) const override;
    Files writeLines(const std::string& extension, std::span<const PitLine> lines,
                     std::optional<int> epsg) const override;
    std::string writeGeoTiff(Raster raster, std::optional<int> epsg) const override;
    std::string writeWorkbook(std::span<const ReportTable> sheets) const override;
};

/// Keeps GDAL's messages off the terminal for as long as it lives.
class GdalCall {
public:
    GdalCall() { CPLErrorReset(); }

    /// Throws, with GDAL's own reason, unless `succeeded` and GDAL reported no failure.
    static void require(bool succeeded, const std::string& otherwise);
    static GDALDatasetUniquePtr open(const std::filesystem::path& file, unsigned kind,
                                     const char* const* drivers);

private:
    CPLErrorHandlerPusher quiet_{CPLQuietErrorHandler};
};

} // namespace pitwright
