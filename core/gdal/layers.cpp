#include "core/gdal/gdal_module.h"
#include "core/model/feet.h"

#include <ogrsf_frmts.h>

namespace pitwright {
namespace {

class LayerCollector : public OGRDefaultConstGeometryVisitor {
public:
    using OGRDefaultConstGeometryVisitor::visit;

    explicit LayerCollector(DrawingLayer& layer) : layer_(layer) {}

    void visit(const OGRPoint* point) override { layer_.points.push_back(pointOf(*point)); }
    void visit(const OGRLineString* line) override { layer_.lines.push_back(pointsOf(*line)); }

    void visit(const OGRPolygon* polygon) override {
        RingedArea area;
        for (const OGRLinearRing* ring : *polygon) {
            Polygon corners = pointsOf(*ring);
            if (corners.size() > 1 && corners.front() == corners.back()) {
                corners.pop_back();
            }
            if (corners.size() >= 3) {
                area.push_back(std::move(corners));
            }
        }
        if (!area.empty()) {
            layer_.areas.push_back(std::move(area));
        }
    }

    void visit(const OGRPolyhedralSurface* surface) override {
        for (const OGRPolygon* face : *surface) {
            if (const OGRLinearRing* ring = face->getExteriorRing()) {
                layer_.addFace(pointsOf(*ring));
            }
        }
    }

    /// For a feature that keeps its elevation in a field.
    std::optional<double> elevation;

private:
    Point pointOf(const OGRPoint& point) const {
        GdalCall::require(std::abs(point.getX()) + std::abs(point.getY()) < 1e12,
                          "has a coordinate that is no place on the ground");
        return {point.getX(), point.getY(),
                point.getZ() == 0 ? elevation.value_or(0) : point.getZ()};
    }

    std::vector<Point> pointsOf(const OGRSimpleCurve& curve) const {
        std::vector<Point> points;
        for (const OGRPoint& point : curve) {
            points.push_back(pointOf(point));
        }
        return points;
    }

    DrawingLayer& layer_;
};

/// Contours are often flat lines, with their level in a field. -1 if there is none.
int elevationFieldOf(OGRLayer& source) {
    for (const char* name :
         {"elevation", "elev", "z", "rl", "contour", "cota", "elevacion", "altitude", "level"}) {
        const int field = source.GetLayerDefn()->GetFieldIndex(name);
        const OGRFieldType type =
            field < 0 ? OFTString : source.GetLayerDefn()->GetFieldDefn(field)->GetType();
        if (type == OFTReal || type == OFTInteger || type == OFTInteger64) {
            return field;
        }
    }
    return -1;
}

DrawingLayer collectLayer(OGRLayer& source, const Progress& progress) {
    // In degrees. An arc of a kilometre's radius is then followed to a centimetre.
    constexpr double arcStep = 0.5;
    DrawingLayer layer{source.GetName()};
    LayerCollector collector(layer);
    const int field = elevationFieldOf(source);
    for (const auto& feature : source) {
        if (progress.cancelled()) {
            break;
        }
        GdalCall::require(true, "is damaged");
        const OGRGeometry* geometry = feature->GetGeometryRef();
        if (geometry == nullptr || geometry->IsEmpty() != 0) {
            ++layer.labels["Feature with no shape"];
            continue;
        }
        ++layer.read[geometry->getGeometryName()];
        const bool hasLevel = field >= 0 && feature->IsFieldSetAndNotNull(field);
        collector.elevation =
            hasLevel ? std::optional(feature->GetFieldAsDouble(field)) : std::nullopt;
        if (geometry->hasCurveGeometry() == 0) {
            geometry->accept(&collector);
            continue;
        }
        const std::unique_ptr<OGRGeometry> straight(geometry->getLinearGeometry(arcStep));
        GdalCall::require(straight != nullptr, "has a curve that is damaged");
        straight->accept(&collector);
    }
    GdalCall::require(true, "is damaged or cut short");
    return layer;
}

} // namespace

LayeredDrawing GdalModule::readLayers(const std::filesystem::path& file,
                                      const Progress& progress) const {
    const GdalCall call;
    const std::array<const char*, 4> drivers{"ESRI Shapefile", "GPKG", "GeoJSON"};
    const std::string extension = file.extension().string();
    const bool isJson = EQUAL(extension.c_str(), ".geojson") || EQUAL(extension.c_str(), ".json");
    const auto dataset = isJson ? GdalCall::openCancellably(file, "GeoJSON", progress)
                                : GdalCall::open(file, GDAL_OF_VECTOR, drivers.data());
    LayeredDrawing drawing{.hasLayers = std::string_view(dataset->GetDriverName()) == "GPKG"};
    for (OGRLayer* source : dataset->GetLayers()) {
        drawing.layers.push_back(collectLayer(*source, progress));
        const OGRSpatialReference* system = source->GetSpatialRef();
        if (system != nullptr && system->IsProjected() != 0 &&
            std::abs(system->GetLinearUnits() - metresInAFoot) < 1e-3) {
            drawing.isInFeet = true;
        }
    }
    return drawing;
}

} // namespace pitwright
