#include "core/gdal/gdal_module.h"

#include <gdal_alg.h>
#include <ogrsf_frmts.h>

#include <algorithm>

namespace pitwright {
namespace {

class DrawingCollector : public OGRDefaultConstGeometryVisitor {
public:
    using OGRDefaultConstGeometryVisitor::visit;

    void visit(const OGRPoint* point) override {
        drawing.lines.push_back({{point->getX(), point->getY(), point->getZ()}});
    }
    void visit(const OGRLineString* line) override { drawing.lines.push_back(pointsOf(*line)); }
    void visit(const OGRPolygon* polygon) override {
        for (const OGRLinearRing* ring : *polygon) {
            if (!ringsAreFaces) {
                drawing.isHole[drawing.lines.size()] = ring != polygon->getExteriorRing();
            }
            visit(ring);
        }
    }
    void visit(const OGRLinearRing* ring) override {
        const std::vector<Point> corners = pointsOf(*ring);
        if (!ringsAreFaces || corners.size() > 5) {
            drawing.lines.push_back(corners);
            return;
        }
        const auto first = static_cast<std::uint32_t>(drawing.faces.points.size());
        drawing.faces.points.insert(drawing.faces.points.end(), corners.begin(), corners.end());
        for (std::uint32_t corner = 2; corner + 1 < corners.size(); ++corner) {
            drawing.faces.triangles.push_back({first, first + corner - 1, first + corner});
        }
    }

    bool ringsAreFaces = false;
    Drawing drawing;

private:
    static std::vector<Point> pointsOf(const OGRSimpleCurve& curve) {
        std::vector<Point> points;
        for (const OGRPoint& point : curve) {
            points.push_back({point.getX(), point.getY(), point.getZ()});
        }
        return points;
    }
};

/// Joins the centres of the pixels, and carries the outermost on to the raster's edge.
TriangleMesh meshOfPixels(const std::vector<double>& levels, int width, int height,
                          const std::function<Point(double x, double y, double level)>& place) {
    TriangleMesh mesh;
    for (int y = -1; y <= height; ++y) {
        for (int x = -1; x <= width; ++x) {
            const double level = levels[std::size_t(std::clamp(y, 0, height - 1)) * width +
                                        std::clamp(x, 0, width - 1)];
            mesh.points.push_back(place(std::clamp<double>(x + 0.5, 0, width) / width,
                                        std::clamp<double>(y + 0.5, 0, height) / height, level));
            const auto here = static_cast<std::uint32_t>(mesh.points.size() - 1);
            const std::uint32_t above = here - (width + 2);
            for (const std::array corners :
                 {std::array{here, here - 1, above}, std::array{above - 1, above, here - 1}}) {
                if (x >= 0 && y >= 0 && std::ranges::all_of(corners, [&](std::uint32_t at) {
                        return std::abs(mesh.points[at].z) < 1e20;
                    })) {
                    mesh.triangles.push_back(corners);
                }
            }
        }
    }
    return mesh;
}

} // namespace

Drawing GdalModule::readDrawing(const std::filesystem::path& file) const {
    const GdalCall call;
    const std::array<const char*, 5> drivers{"DXF", "ESRI Shapefile", "GPKG", "GeoJSON"};
    const auto dataset = GdalCall::open(file, GDAL_OF_VECTOR, drivers.data());
    DrawingCollector collector;
    collector.ringsAreFaces = std::string_view(dataset->GetDriverName()) == "DXF";
    for (OGRLayer* layer : dataset->GetLayers()) {
        for (const auto& feature : layer) {
            // A label's anchor is no point on the ground.
            const bool isLabel =
                collector.ringsAreFaces && *feature->GetFieldAsString("Text") != '\0';
            if (const OGRGeometry* geometry = feature->GetGeometryRef();
                geometry != nullptr && !isLabel && geometry->IsEmpty() == 0) {
                geometry->accept(&collector);
            }
            GdalCall::require(true, "is damaged");
        }
    }
    GdalCall::require(true, "is damaged or cut short");
    return std::move(collector.drawing);
}

TriangleMesh GdalModule::readRaster(const std::filesystem::path& file, Point low, Point high,
                                    double spacing) const {
    const GdalCall call;
    const std::array<const char*, 3> drivers{"AAIGrid", "GTiff"};
    const auto dataset = GdalCall::open(file, GDAL_OF_RASTER, drivers.data());
    std::array<double, 6> transform{};
    GdalCall::require(dataset->GetGeoTransform(transform.data()) == CE_None && transform[2] == 0 &&
                          transform[4] == 0 && std::isnormal(transform[1]) &&
                          std::isnormal(transform[5]),
                      "has no position, or is rotated");
    GdalCall::require(dataset->GetRasterCount() == 1, "must have one band, of elevations");
    struct Window {
        int first;
        int count;
        int kept;
    };
    const auto windowOf = [&](double from, double to, double start, double pixel, int pixels) {
        const auto [near, far] = std::minmax({(from - start) / pixel, (to - start) / pixel});
        const int first = int(std::fmin(std::fmax(near - 2, 0), pixels - 1));
        const int count = int(std::fmin(std::fmax(far + 3, first + 1), pixels)) - first;
        return Window{
            first, count,
            int(std::clamp<double>(count * std::abs(pixel) / spacing, 1, std::min(count, 2000)))};
    };
    const Window across =
        windowOf(low.x, high.x, transform[0], transform[1], dataset->GetRasterXSize());
    const Window down =
        windowOf(low.y, high.y, transform[3], transform[5], dataset->GetRasterYSize());
    GDALRasterBand& band = *dataset->GetRasterBand(1);
    std::vector<double> levels(std::size_t(across.kept) * down.kept);
    GDALRasterIOExtraArg averaging;
    INIT_RASTERIO_EXTRA_ARG(averaging);
    averaging.eResampleAlg = GRIORA_Average;
    GdalCall::require(band.RasterIO(GF_Read, across.first, down.first, across.count, down.count,
                                    levels.data(), across.kept, down.kept, GDT_Float64, 0, 0,
                                    &averaging) == CE_None,
                      "is damaged or cut short");
    int hasGaps = 0;
    const double gap = band.GetNoDataValue(&hasGaps);
    return meshOfPixels(levels, across.kept, down.kept, [&](double x, double y, double level) {
        const bool isGap = hasGaps != 0 && std::abs(level - gap) <= 1e-6 * std::abs(gap);
        return Point{transform[0] + transform[1] * (across.first + x * across.count),
                     transform[3] + transform[5] * (down.first + y * down.count),
                     isGap ? NAN : level * band.GetScale() + band.GetOffset()};
    });
}

TriangleMesh GdalModule::triangulate(std::vector<Point> points) const {
    const GdalCall call;
    // Of points that share a place in plan, the highest is the ground.
    std::ranges::sort(points, {}, [](const Point& at) { return std::tuple(at.x, at.y, -at.z); });
    points.erase(
        std::unique(points.begin(), points.end(),
                    [](const Point& a, const Point& b) { return a.x == b.x && a.y == b.y; }),
        points.end());
    std::vector<double> east;
    std::vector<double> north;
    bool spansAnArea = false;
    for (const Point& point : points) {
        east.push_back(point.x - points.front().x);
        north.push_back(point.y - points.front().y);
        spansAnArea =
            spansAnArea || std::abs(east.back() * (points.back().y - points.front().y) -
                                    north.back() * (points.back().x - points.front().x)) > 1e-3;
    }
    const std::unique_ptr<GDALTriangulation, void (*)(GDALTriangulation*)> made(
        spansAnArea ? GDALTriangulationCreateDelaunay(int(points.size()), east.data(), north.data())
                    : nullptr,
        GDALTriangulationFree);
    GdalCall::require(made != nullptr, "has no points that span an area");
    TriangleMesh mesh{std::move(points)};
    for (const GDALTriFacet& facet : std::span(made->pasFacets, made->nFacets)) {
        std::ranges::copy(facet.anVertexIdx, mesh.triangles.emplace_back().begin());
    }
    return mesh;
}

} // namespace pitwright
