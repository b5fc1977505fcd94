#include "core/io/drawings/ground_parts.h"

#include "core/geometry/face_index.h"
#include "core/geometry/polygon_faces.h"
#include "core/support/interruption.h"

#include <cmath>

namespace pitwright {
namespace {

TriangleMesh uncoveredPartOf(TriangleMesh loose, const FaceIndex& faces) {
    std::size_t step = 0;
    std::erase_if(loose.triangles, [&](const std::array<std::uint32_t, 3>& corners) {
        stopIfCancelledAt(step++);
        const auto [a, b, c] = corners;
        const Point middle{(loose.points[a].x + loose.points[b].x + loose.points[c].x) / 3,
                           (loose.points[a].y + loose.points[b].y + loose.points[c].y) / 3};
        return faces.elevationAt(middle).has_value();
    });
    return loose;
}

std::vector<Point> sampleOfPoints(std::span<const Point> points, std::size_t most) {
    std::vector<Point> sample;
    for (std::size_t index = 0; index < points.size(); index += points.size() / most | 1) {
        sample.push_back(points[index]);
    }
    return sample;
}

} // namespace

void GroundParts::addLine(std::span<const Point> line,
                          const std::function<bool(const Point&)>& isLeftOut) {
    bool follows = false;
    for (const Point& point : line) {
        const bool isKept = !isLeftOut(point);
        if (isKept && follows) {
            const auto number = static_cast<std::uint32_t>(points.size());
            breaklines.push_back({number - 1, number});
        }
        if (isKept) {
            points.push_back(point);
        }
        follows = isKept;
    }
}

GroundSurface surfaceOf(GroundParts parts, double tolerance) {
    GroundSurface surface{std::move(parts.faces), {tolerance}, {tolerance}};
    if (surface.mesh.triangles.empty()) {
        surface.mesh = triangulate(parts.points, parts.breaklines, surface.amongLines);
        return surface;
    }
    if (parts.points.empty()) {
        return surface;
    }
    const FaceIndex faces(surface.mesh);
    bool reachesBeyond = false;
    for (std::size_t step = 0; Point & point : parts.points) {
        stopIfCancelledAt(step++);
        if (const auto elevation = faces.elevationAt(point)) {
            surface.withFaces.note(point, *elevation);
            point.z = *elevation;
        } else {
            reachesBeyond = true;
        }
    }
    if (reachesBeyond) {
        for (const auto& edge : outerEdgesOf(surface.mesh)) {
            parts.addLine(edge, [](const Point&) { return false; });
        }
        TriangleMesh loose = triangulate(parts.points, parts.breaklines, surface.amongLines);
        appendMesh(surface.mesh, uncoveredPartOf(std::move(loose), faces));
    }
    return surface;
}

bool isListOfSpotHeights(std::span<const Point> line) {
    constexpr double cosineOfASharpTurn = -0.7;
    const auto lengthTo = [&](std::size_t end) {
        return std::hypot(line[end].x - line[end - 1].x, line[end].y - line[end - 1].y);
    };
    double whole = 0;
    double doubledBack = 0;
    std::size_t sharpTurns = 0;
    bool isLevel = true;
    bool followsASharpTurn = false;
    for (std::size_t end = 1; end < line.size(); ++end) {
        const Point& from = line[end - 1];
        const Point& at = line[end];
        const Point& to = line[std::min(end + 1, line.size() - 1)];
        const double onwards = (at.x - from.x) * (to.x - at.x) + (at.y - from.y) * (to.y - at.y);
        const bool turnsSharply =
            onwards < 0 && onwards < cosineOfASharpTurn * lengthTo(end) * lengthTo(end + 1);
        whole += lengthTo(end);
        doubledBack += turnsSharply || followsASharpTurn ? lengthTo(end) : 0;
        sharpTurns += turnsSharply ? 1 : 0;
        followsASharpTurn = turnsSharply;
        isLevel = isLevel && at.z == from.z;
    }
    return !isLevel && sharpTurns >= 4 && doubledBack > 0.4 * whole;
}

std::optional<double> heightAbove(std::span<const Point> one, std::span<const Point> other) {
    constexpr std::size_t mostPoints = 20'000;
    constexpr int steps = 24;
    Disagreements ignored;
    const TriangleMesh oneSurface = triangulate(sampleOfPoints(one, mostPoints), {}, ignored);
    const TriangleMesh otherSurface = triangulate(sampleOfPoints(other, mostPoints), {}, ignored);
    if (oneSurface.triangles.empty() || otherSurface.triangles.empty()) {
        return std::nullopt;
    }
    const FaceIndex oneIndex(oneSurface);
    const FaceIndex otherIndex(otherSurface);
    const auto [west, east] = std::ranges::minmax(oneSurface.points, {}, &Point::x);
    const auto [south, north] = std::ranges::minmax(oneSurface.points, {}, &Point::y);
    std::vector<double> heights;
    std::size_t covered = 0;
    for (int step = 0; step < steps * steps; ++step) {
        const int row = step / steps;
        const Point at{std::lerp(west.x, east.x, (step % steps + 0.5) / steps),
                       std::lerp(south.y, north.y, (row + 0.5) / steps)};
        const auto own = oneIndex.elevationAt(at);
        const auto others = otherIndex.elevationAt(at);
        covered += own ? 1 : 0;
        if (own && others) {
            heights.push_back(*own - *others);
        }
    }
    if (heights.size() * 4 <= covered) {
        return std::nullopt;
    }
    const auto middle = heights.begin() + std::ssize(heights) / 2;
    std::ranges::nth_element(heights, middle);
    return *middle;
}

} // namespace pitwright
