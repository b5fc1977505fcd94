// What programs written against GisModule read with. Our own readers are in layers.cpp and
// rasters.cpp.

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
                const std::unique_ptr<OGRGeometry> straight(geometry->getLinearGeometry());
                straight->accept(&collector);
            }
            GdalCall::require(true, "is damaged");
        }
    }
    GdalCall::require(true, "is damaged or cut short");
    return std::move(collector.drawing);
}

TriangleMesh GdalModule::readRaster(const std::filesystem::path& file, Point low, Point high,
                                    double spacing) const {
    return readGround(file, low, high, spacing, {}).mesh;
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
