#include "core/io/drawings/dxf/dxf_geometry.h"

#include <numbers>

namespace pitwright {

Vector3 vectorOf(const DxfRecord& record, int code, const Vector3& otherwise) {
    return {record.number(code, otherwise.x()), record.number(code + 10, otherwise.y()),
            record.number(code + 20, otherwise.z())};
}

Polyline vectorsIn(std::span<const DxfRecord::Group> groups, int code) {
    Polyline vectors;
    for (const DxfRecord::Group& group : groups) {
        if (group.code == code) {
            vectors.emplace_back(group.number, 0, 0);
        } else if (!vectors.empty() && (group.code == code + 10 || group.code == code + 20)) {
            vectors.back()[(group.code - code) / 10] = group.number;
        }
    }
    return vectors;
}

std::vector<double> numbersIn(std::span<const DxfRecord::Group> groups, int code) {
    std::vector<double> numbers;
    for (const DxfRecord::Group& group : groups) {
        if (group.code == code) {
            numbers.push_back(group.number);
        }
    }
    return numbers;
}

Eigen::Affine3d planeOf(const DxfRecord& record) {
    Eigen::Affine3d plane = Eigen::Affine3d::Identity();
    const Vector3 normal = vectorOf(record, 210, Vector3::UnitZ()).normalized();
    if (normal.isZero() || normal == Vector3::UnitZ()) {
        return plane;
    }
    const bool isNearlyUpright = std::abs(normal.x()) < 1.0 / 64 && std::abs(normal.y()) < 1.0 / 64;
    const Vector3 across =
        (isNearlyUpright ? Vector3::UnitY() : Vector3::UnitZ()).cross(normal).normalized();
    plane.linear() << across, normal.cross(across), normal;
    return plane;
}

double sweepBetween(double start, double end) {
    constexpr double turn = 2 * std::numbers::pi;
    const double sweep = std::fmod(end - start, turn);
    // A whole turn is written with its ends rounded.
    if (std::abs(std::remainder(sweep, turn)) < 1e-5) {
        return turn;
    }
    return sweep > 0 ? sweep : sweep + turn;
}

std::vector<BulgedCorner> bulgedCornersIn(std::span<const DxfRecord::Group> groups,
                                          double elevation) {
    std::vector<BulgedCorner> corners;
    for (const auto& [code, number] : groups) {
        if (code == 10) {
            corners.push_back({{number, 0, elevation}});
        } else if (code == 20 && !corners.empty()) {
            corners.back().place.y() = number;
        } else if (code == 30 && !corners.empty() && elevation == 0) {
            // Against the rule, some programs give each corner an elevation.
            corners.back().place.z() = number;
        } else if (code == 42 && !corners.empty()) {
            corners.back().bulge = number;
        }
    }
    return corners;
}

Polyline lineThrough(const std::vector<BulgedCorner>& corners, bool isClosed, Fineness fineness) {
    Polyline line;
    double bulge = 0;
    for (const BulgedCorner& corner : corners) {
        addBulge(line, corner.place, bulge, fineness);
        bulge = corner.bulge;
    }
    if (isClosed && corners.size() > 1 && corners.front().place != corners.back().place) {
        addBulge(line, corners.front().place, bulge, fineness);
    }
    return line;
}

std::vector<Point> placed(const Polyline& line, const Eigen::Affine3d& plane) {
    std::vector<Point> points;
    points.reserve(line.size());
    for (const Vector3& own : line) {
        const Vector3 world = plane * own;
        points.push_back({world.x(), world.y(), world.z()});
    }
    return points;
}

} // namespace pitwright
