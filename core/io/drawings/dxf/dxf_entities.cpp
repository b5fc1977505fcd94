#include "core/io/drawings/dxf/dxf_entities.h"

#include "core/geometry/polygon_faces.h"
#include "core/io/drawings/dxf/dxf_hatch.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

class EntityShaper {
public:
    EntityShaper(const DxfRecord& record, std::span<const DxfVertex> vertices, Fineness fineness,
                 DrawingLayer& layer)
        : record_(record), vertices_(vertices), fineness_(fineness), layer_(layer) {}

    // Each is false, and adds nothing, if the entity's parts do not make its shape.

    bool point() {
        layer_.points.push_back(placed({atElevation(10)}).front());
        return true;
    }

    bool line() { return addLine({atElevation(10), atElevation(11)}); }

    bool face() {
        layer_.addFace(placed({atElevation(10), atElevation(11), atElevation(12),
                               atElevation(record_.has(13) ? 13 : 12)}));
        return true;
    }

    /// Its third and fourth corners are given crosswise.
    bool solid() {
        Polygon corners = placed({atElevation(10), atElevation(11),
                                  atElevation(record_.has(13) ? 13 : 12), atElevation(12)},
                                 planeOf(record_));
        corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
        if (corners.size() >= 3) {
            layer_.areas.push_back({std::move(corners)});
        }
        return true;
    }

    bool arc() {
        const double start = Degrees{record_.number(50)}.radians();
        const double sweep = sweepBetween(start, Degrees{record_.number(51)}.radians());
        const double radius = record_.number(40);
        Polyline line;
        addEllipse(line, atElevation(10), radius * Vector3::UnitX(), radius * Vector3::UnitY(),
                   start, sweep, fineness_);
        return addLine(line, planeOf(record_));
    }

    bool ellipse() {
        const Vector3 major = vectorOf(record_, 11);
        const Vector3 minor = record_.number(40, 1) *
                              vectorOf(record_, 210, Vector3::UnitZ()).normalized().cross(major);
        Polyline line;
        addEllipse(line, vectorOf(record_, 10), major, minor, record_.number(41),
                   sweepBetween(record_.number(41), record_.number(42)), fineness_);
        return addLine(line);
    }

    bool spline() {
        const Spline curve{record_.integer(71, 3),        isClosed(),
                           numbersIn(record_.groups, 40), numbersIn(record_.groups, 41),
                           vectorsIn(record_.groups, 10), vectorsIn(record_.groups, 11),
                           vectorOf(record_, 12),         vectorOf(record_, 13)};
        Polyline line;
        return addSpline(line, curve, fineness_) && addLine(closedIf(isClosed(), line));
    }

    /// Parallel lines, of which the one that was drawn is taken.
    bool multiline() {
        return addLine(closedIf((record_.integer(71) & 2) != 0, vectorsIn(record_.groups, 11)));
    }

    bool lightPolyline() {
        return addLine(
            lineThrough(widenedIfADonut(bulgedCornersIn(record_.groups, record_.number(38))),
                        isClosed(), fineness_),
            planeOf(record_));
    }

    bool polyline() {
        const int flags = record_.integer(70);
        if ((flags & 64) != 0) {
            return polyface();
        }
        if ((flags & 16) != 0) {
            return polygonMesh();
        }
        const bool isFlat = (flags & 8) == 0;
        const double elevation = isFlat ? atElevation(10).z() : 0;
        std::vector<BulgedCorner> corners;
        for (const DxfVertex& vertex : vertices_) {
            // The frame that a spline was fitted to is not on the line.
            if ((vertex.flags & 16) == 0) {
                BulgedCorner& corner = corners.emplace_back(vertex.corner);
                // Mining packages leave out the flag of a 3D polyline.
                corner.place.z() = corner.place.z() != 0 ? corner.place.z() : elevation;
                if (!isFlat) {
                    corner.bulge = 0;
                }
            }
        }
        return addLine(lineThrough(widenedIfADonut(corners), isClosed(), fineness_),
                       isFlat ? planeOf(record_) : Eigen::Affine3d::Identity());
    }

    bool hatch() {
        std::vector<RingedArea> areas = areasOfHatch(record_, fineness_);
        std::ranges::move(areas, std::back_inserter(layer_.areas));
        return !areas.empty();
    }

    bool mesh() {
        const auto& groups = record_.groups;
        const auto points = std::ranges::find(groups, 92, &DxfRecord::Group::code);
        const auto list = std::ranges::find(points, groups.end(), 93, &DxfRecord::Group::code);
        if (list == groups.end()) {
            return false;
        }
        const auto end = std::find_if(
            list + 1, groups.end(), [](const DxfRecord::Group& group) { return group.code != 90; });
        std::vector<double> numbers = numbersIn({list, end}, 90);
        numbers.resize(
            static_cast<std::size_t>(std::clamp(list->number, 0.0, double(numbers.size()))));
        std::vector<std::vector<double>> faces;
        for (auto at = numbers.begin(); at != numbers.end();) {
            const double count = *at++;
            if (count < 0 || count > double(numbers.end() - at)) {
                return false;
            }
            faces.emplace_back(at, at + std::ptrdiff_t(count));
            at += std::ptrdiff_t(count);
        }
        // Smoothing moves the surface off the faces that are stored.
        const auto level = std::ranges::find(groups.begin(), points, 91, &DxfRecord::Group::code);
        if (level != points && level->number > 0) {
            layer_.noteUnread("smoothing of a MESH", record_.line);
        }
        return addFaces(vectorsIn({points, list}, 10), faces);
    }

private:
    bool isClosed() const { return (record_.integer(70) & 1) != 0; }

    /// Before release 11, flat entities kept their elevation in group 38.
    Vector3 atElevation(int code) const {
        Vector3 place = vectorOf(record_, code);
        place.z() = place.z() != 0 ? place.z() : record_.number(38);
        return place;
    }

    /// A line's width is only its style, but a DONUT's two wide half circles are a disc.
    std::vector<BulgedCorner> widenedIfADonut(std::vector<BulgedCorner> corners) const {
        const auto isHalfCircle = [](const BulgedCorner& corner) {
            return std::abs(std::abs(corner.bulge) - 1) < 1e-6;
        };
        if (isClosed() && corners.size() == 2 && std::ranges::all_of(corners, isHalfCircle)) {
            const double width = std::max(record_.number(43), record_.number(40));
            const Vector3 outwards = width / 2 * (corners[1].place - corners[0].place).normalized();
            corners[0].place -= outwards;
            corners[1].place += outwards;
        }
        return corners;
    }

    static Polyline closedIf(bool isClosed, Polyline line) {
        if (isClosed && line.size() > 2 && (line.back() - line.front()).norm() > 1e-6) {
            line.push_back(line.front());
        }
        return line;
    }

    bool addLine(const Polyline& line, const Eigen::Affine3d& plane = Eigen::Affine3d::Identity()) {
        if (!line.empty()) {
            layer_.lines.push_back(placed(line, plane));
        }
        return true;
    }

    /// Each face lists its corners, from 0.
    bool addFaces(const Polyline& points, const std::vector<std::vector<double>>& faces) {
        const auto isListed = [&](double corner) {
            return corner >= 0 && corner < double(points.size());
        };
        if (!std::ranges::all_of(
                faces, [&](const auto& face) { return std::ranges::all_of(face, isListed); })) {
            return false;
        }
        const auto first = static_cast<std::uint32_t>(layer_.faces.points.size());
        std::ranges::move(placed(points), std::back_inserter(layer_.faces.points));
        std::vector<std::uint32_t> corners;
        for (const std::vector<double>& face : faces) {
            corners.clear();
            for (const double corner : face) {
                corners.push_back(first + static_cast<std::uint32_t>(corner));
            }
            addPolygonFace(layer_.faces, corners);
        }
        return true;
    }

    bool polyface() {
        Polyline points;
        std::vector<std::vector<double>> faces;
        for (const DxfVertex& vertex : vertices_) {
            if ((vertex.flags & 64) != 0 || vertex.faceCorners[0] == 0) {
                points.push_back(vertex.corner.place);
                continue;
            }
            std::vector<double>& face = faces.emplace_back();
            for (const int corner : vertex.faceCorners) {
                // The sign only hides an edge.
                if (corner != 0) {
                    face.push_back(std::abs(corner) - 1);
                }
            }
        }
        return addFaces(points, faces);
    }

    bool polygonMesh() {
        // A smoothed mesh holds its frame, and then the points of the surface itself.
        const bool isSmoothed = std::ranges::any_of(
            vertices_, [](const DxfVertex& vertex) { return (vertex.flags & 8) != 0; });
        Polyline points;
        for (const DxfVertex& vertex : vertices_) {
            if (!isSmoothed || (vertex.flags & 8) != 0) {
                points.push_back(vertex.corner.place);
            }
        }
        const std::int64_t rows = record_.integer(isSmoothed ? 73 : 71);
        const std::int64_t columns = record_.integer(isSmoothed ? 74 : 72);
        if (rows < 2 || columns < 2 || rows * columns != std::ssize(points)) {
            return false;
        }
        const auto at = [&](std::int64_t row, std::int64_t column) {
            return double(row % rows * columns + column % columns);
        };
        const std::int64_t rowsOfFaces = isClosed() ? rows : rows - 1;
        const std::int64_t columnsOfFaces = (record_.integer(70) & 32) != 0 ? columns : columns - 1;
        std::vector<std::vector<double>> faces;
        for (std::int64_t row = 0; row < rowsOfFaces; ++row) {
            for (std::int64_t column = 0; column < columnsOfFaces; ++column) {
                faces.push_back({at(row, column), at(row + 1, column), at(row + 1, column + 1),
                                 at(row, column + 1)});
            }
        }
        return addFaces(points, faces);
    }

    const DxfRecord& record_;
    std::span<const DxfVertex> vertices_;
    Fineness fineness_;
    DrawingLayer& layer_;
};

} // namespace

DxfVertex::DxfVertex(const DxfRecord& record)
    : corner{vectorOf(record, 10), record.number(42)},
      flags(record.integer(70)), faceCorners{record.integer(71), record.integer(72),
                                             record.integer(73), record.integer(74)} {}

bool isDxfLabel(const std::string& type) {
    static const auto labels =
        split("TEXT MTEXT RTEXT ARCALIGNEDTEXT ATTDEF ATTRIB DIMENSION ARC_DIMENSION "
              "LARGE_RADIAL_DIMENSION LEADER MLEADER MULTILEADER "
              "TOLERANCE ACAD_TABLE VIEWPORT IMAGE WIPEOUT OLEFRAME OLE2FRAME PDFUNDERLAY "
              "DWFUNDERLAY DGNUNDERLAY RAY XLINE SHAPE LIGHT SUN SECTIONOBJECT",
              ' ');
    return std::ranges::find(labels, type) != labels.end();
}

void addDxfEntity(const DxfRecord& record, std::span<const DxfVertex> vertices, Fineness fineness,
                  DrawingLayer& layer) {
    static const std::map<std::string, bool (EntityShaper::*)()> shapers{
        {"3DFACE", &EntityShaper::face},       {"3DLINE", &EntityShaper::line},
        {"ARC", &EntityShaper::arc},           {"CIRCLE", &EntityShaper::arc},
        {"ELLIPSE", &EntityShaper::ellipse},   {"HATCH", &EntityShaper::hatch},
        {"LINE", &EntityShaper::line},         {"LWPOLYLINE", &EntityShaper::lightPolyline},
        {"MESH", &EntityShaper::mesh},         {"MLINE", &EntityShaper::multiline},
        {"MPOLYGON", &EntityShaper::hatch},    {"POINT", &EntityShaper::point},
        {"POLYLINE", &EntityShaper::polyline}, {"SOLID", &EntityShaper::solid},
        {"SPLINE", &EntityShaper::spline},     {"TRACE", &EntityShaper::solid}};
    const auto known = shapers.find(record.type);
    if (known != shapers.end() && record.fault) {
        throw Error(*record.fault, "is not a number, so this " + record.type + " is damaged");
    }
    EntityShaper shaper(record, vertices, fineness, layer);
    if (known != shapers.end() && (shaper.*known->second)()) {
        ++layer.read[record.type];
        return;
    }
    layer.noteUnread(known != shapers.end() ? "malformed " + record.type : record.type,
                     record.line);
}

} // namespace pitwright
