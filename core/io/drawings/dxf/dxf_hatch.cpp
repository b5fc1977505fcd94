#include "core/io/drawings/dxf/dxf_hatch.h"

#include <numbers>

namespace pitwright {
namespace {

using HatchGroups = std::span<const DxfRecord::Group>;

/// Each part starts with a group of `code`. What comes before the first is dropped.
std::vector<HatchGroups> partsStartingWith(HatchGroups groups, int code) {
    std::vector<HatchGroups> parts;
    for (auto start = std::ranges::find(groups, code, &DxfRecord::Group::code);
         start != groups.end();) {
        const auto end = std::ranges::find(start + 1, groups.end(), code, &DxfRecord::Group::code);
        parts.emplace_back(start, end);
        start = end;
    }
    return parts;
}

void addArcEdge(Polyline& line, const DxfRecord& edge, bool isElliptic, Fineness fineness) {
    const Vector3 major = isElliptic ? vectorOf(edge, 11) : Vector3(edge.number(40), 0, 0);
    const double ratio = isElliptic ? edge.number(40) : 1;
    // A clockwise edge measures its angles clockwise too.
    const double sense = edge.integer(73, 1) != 0 ? 1 : -1;
    // The angles are true ones, and not the ellipse's parameter.
    const auto parameterOf = [&](int code) {
        const double angle = Degrees{edge.number(code)}.radians();
        return std::atan2(std::sin(angle), ratio * std::cos(angle));
    };
    addEllipse(line, vectorOf(edge, 10), major, sense * ratio * Vector3(-major.y(), major.x(), 0),
               parameterOf(50), sweepBetween(parameterOf(50), parameterOf(51)), fineness);
}

/// Empty if it is not one that can be followed.
Polyline lineOfEdge(HatchGroups groups, Fineness fineness) {
    const DxfRecord edge{.groups = {groups.begin(), groups.end()}};
    const int type = edge.integer(72);
    Polyline line;
    if (type == 1) {
        line = {vectorOf(edge, 10), vectorOf(edge, 11)};
    } else if (type == 2 || type == 3) {
        addArcEdge(line, edge, type == 3, fineness);
    } else if (type == 4) {
        addSpline(line,
                  {.degree = edge.integer(94),
                   .knots = numbersIn(groups, 40),
                   .weights = numbersIn(groups, 42),
                   .controlPoints = vectorsIn(groups, 10),
                   .fitPoints = vectorsIn(groups, 11)},
                  fineness);
    }
    return line;
}

/// Edges come in order round the loop, but some programs draw one backwards.
Polyline loopOfEdges(HatchGroups path, Fineness fineness) {
    Polyline loop;
    const std::vector<HatchGroups> edges = partsStartingWith(path, 72);
    for (std::size_t index = 0; index < edges.size(); ++index) {
        Polyline line = lineOfEdge(edges[index], fineness);
        if (line.empty()) {
            return {};
        }
        const auto gapTo = [&](const Vector3& end) {
            return std::min((line.front() - end).norm(), (line.back() - end).norm());
        };
        if (index == 1 && gapTo(loop.front()) + 1e-3 < gapTo(loop.back())) {
            std::ranges::reverse(loop);
        }
        if (index > 0 &&
            (line.back() - loop.back()).norm() + 1e-3 < (line.front() - loop.back()).norm()) {
            std::ranges::reverse(line);
        }
        const bool joins = index > 0 && (line.front() - loop.back()).norm() < 1e-6;
        loop.insert(loop.end(), line.begin() + (joins ? 1 : 0), line.end());
    }
    return loop;
}

} // namespace

std::vector<RingedArea> areasOfHatch(const DxfRecord& record, Fineness fineness) {
    constexpr int isPolyline = 2;
    constexpr int isTextBox = 8;
    const auto start = std::ranges::find(record.groups, 92, &DxfRecord::Group::code);
    const auto end = std::find_if(start, record.groups.end(), [](const DxfRecord::Group& group) {
        return group.code == 75 || group.code == 76 || group.code == 98;
    });
    // An MPOLYGON's corners are measured from a point that is given after them.
    const Polyline offsets =
        record.type == "MPOLYGON" ? vectorsIn({end, record.groups.end()}, 11) : Polyline{};
    const Vector3 shift =
        (offsets.empty() ? Vector3::Zero() : offsets.front()) + Vector3(0, 0, record.number(30));
    const Eigen::Affine3d plane = planeOf(record) * Eigen::Translation3d(shift);

    std::vector<Polygon> rings;
    for (const HatchGroups path : partsStartingWith({start, end}, 92)) {
        const auto flags = static_cast<int>(std::clamp(path.front().number, 0.0, 1e6));
        if ((flags & isTextBox) != 0) {
            continue;
        }
        const bool hasCorners = (flags & isPolyline) != 0 || record.type == "MPOLYGON";
        Polyline loop = hasCorners ? lineThrough(bulgedCornersIn(path, 0), true, fineness)
                                   : loopOfEdges(path, fineness);
        if (loop.size() > 1 && (loop.back() - loop.front()).norm() < 1e-6) {
            loop.pop_back();
        }
        if (loop.size() < 3) {
            return {};
        }
        rings.push_back(placed(loop, plane));
    }
    std::vector<RingedArea> areas = nestRings(rings);
    // The style says which islands are filled: 1 leaves those within holes, and 2 fills all.
    const int style = record.integer(75);
    if (style == 1 || style == 2) {
        const std::vector<RingedArea> all = areas;
        std::erase_if(areas, [&](const RingedArea& area) {
            return std::ranges::any_of(all, [&](const RingedArea& other) {
                return areaOf(area.front()) < areaOf(other.front()) &&
                       liesWithin(area.front(), other.front());
            });
        });
    }
    for (RingedArea& area : areas) {
        area.resize(style == 2 ? 1 : area.size());
    }
    return areas;
}

} // namespace pitwright
