#include "core/geometry/face_index.h"

#include "core/support/interruption.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace pitwright {
namespace {

constexpr double touching = 1e-3;

double twiceAreaOf(Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
}

} // namespace

FaceIndex::FaceIndex(const TriangleMesh& surface)
    : surface_(surface), low_{HUGE_VAL, HUGE_VAL}, high_{-HUGE_VAL, -HUGE_VAL} {
    const auto boxOf = [&](const std::array<std::uint32_t, 3>& corners) {
        const Point& a = surface.points[corners[0]];
        const Point& b = surface.points[corners[1]];
        const Point& c = surface.points[corners[2]];
        return std::pair{
            Point{std::min({a.x, b.x, c.x}) - touching, std::min({a.y, b.y, c.y}) - touching},
            Point{std::max({a.x, b.x, c.x}) + touching, std::max({a.y, b.y, c.y}) + touching}};
    };
    double boxArea = 0;
    for (const auto& corners : surface.triangles) {
        const auto [low, high] = boxOf(corners);
        low_ = {std::min(low_.x, low.x), std::min(low_.y, low.y)};
        high_ = {std::max(high_.x, high.x), std::max(high_.y, high.y)};
        boxArea += (high.x - low.x) * (high.y - low.y);
    }
    // Long faces lie in many buckets, so with them there are fewer.
    const double depth = std::fmax(boxArea / ((high_.x - low_.x) * (high_.y - low_.y)), 2);
    side_ = static_cast<int>(
        std::clamp(std::sqrt(double(surface.triangles.size()) / depth), 1.0, 500.0));
    buckets_.resize(std::size_t(side_) * side_);
    for (std::uint32_t face = 0; face < surface.triangles.size(); ++face) {
        stopIfCancelledAt(face);
        const auto [low, high] = boxOf(surface.triangles[face]);
        const int east = bucketAlong(high.x - low_.x, high_.x - low_.x);
        const int north = bucketAlong(high.y - low_.y, high_.y - low_.y);
        for (int y = bucketAlong(low.y - low_.y, high_.y - low_.y); y <= north; ++y) {
            for (int x = bucketAlong(low.x - low_.x, high_.x - low_.x); x <= east; ++x) {
                buckets_[std::size_t(y) * side_ + x].push_back(face);
            }
        }
    }
}

int FaceIndex::bucketAlong(double offset, double width) const {
    return static_cast<int>(std::fmin(std::fmax(offset / width * side_, 0), side_ - 1));
}

std::optional<double> FaceIndex::elevationAt(Point point) const {
    if (point.x < low_.x || point.x > high_.x || point.y < low_.y || point.y > high_.y) {
        return std::nullopt;
    }
    std::optional<double> highest;
    const std::size_t bucket =
        std::size_t(bucketAlong(point.y - low_.y, high_.y - low_.y)) * side_ +
        bucketAlong(point.x - low_.x, high_.x - low_.x);
    for (const std::uint32_t face : buckets_[bucket]) {
        const Point& a = surface_.points[surface_.triangles[face][0]];
        const Point& b = surface_.points[surface_.triangles[face][1]];
        const Point& c = surface_.points[surface_.triangles[face][2]];
        const double area = twiceAreaOf(a, b, c);
        const double towardsB = twiceAreaOf(a, point, c) / area;
        const double towardsC = twiceAreaOf(a, b, point) / area;
        if (std::abs(area) > 1e-9 &&
            std::min({towardsB, towardsC, 1 - towardsB - towardsC}) >= -1e-5) {
            highest = std::max(highest.value_or(-HUGE_VAL),
                               a.z + towardsB * (b.z - a.z) + towardsC * (c.z - a.z));
        }
    }
    return highest;
}

std::vector<std::array<Point, 2>> outerEdgesOf(const TriangleMesh& surface) {
    using Edge = std::array<Point, 2>;
    const auto keyOf = [](const Edge& edge) {
        return std::array{edge[0].x, edge[0].y, edge[1].x, edge[1].y};
    };
    std::map<std::array<double, 4>, Edge> unmatched;
    for (std::size_t face = 0; face < surface.triangles.size(); ++face) {
        stopIfCancelledAt(face);
        for (std::size_t side = 0; side < 3; ++side) {
            Edge edge{surface.points[surface.triangles[face][side]],
                      surface.points[surface.triangles[face][(side + 1) % 3]]};
            if (std::pair(edge[1].x, edge[1].y) < std::pair(edge[0].x, edge[0].y)) {
                std::swap(edge[0], edge[1]);
            }
            const bool isUpright = edge[0].x == edge[1].x && edge[0].y == edge[1].y;
            if (!isUpright && unmatched.erase(keyOf(edge)) == 0) {
                unmatched.emplace(keyOf(edge), edge);
            }
        }
    }
    std::vector<Edge> edges;
    edges.reserve(unmatched.size());
    for (const auto& [key, edge] : unmatched) {
        edges.push_back(edge);
    }
    return edges;
}

} // namespace pitwright
