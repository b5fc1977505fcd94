#include "core/geometry/mesh_trimming.h"

#include "core/geometry/linked_mesh.h"

#include <map>

namespace pitwright {
namespace {

using MeshCorners = std::array<std::uint32_t, 3>;
using PointsOnEdges = std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t>;

Point pointBetween(const Point& from, const Point& to, double share) {
    return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share),
            std::lerp(from.z, to.z, share)};
}

bool isUnder(const CoveringSurface& cover, const Point& point) {
    return point.z < cover.elevationAt(inPlan(point));
}

Point emergenceBetween(const CoveringSurface& cover, const Point& under, const Point& over) {
    // It keeps clear of both ends, so that no triangle is left with no area.
    double low = 0.001;
    double high = 0.999;
    for (int halving = 0; halving < 14; ++halving) {
        const double share = (low + high) / 2;
        if (isUnder(cover, pointBetween(under, over, share))) {
            low = share;
        } else {
            high = share;
        }
    }
    return pointBetween(under, over, high);
}

double planLengthOf(const TriangleMesh& mesh, const MeshCorners& corners, std::size_t side) {
    return (inPlan(mesh.points[corners[(side + 1) % 3]]) - inPlan(mesh.points[corners[side]]))
        .length();
}

/// Drops the triangles that are wholly over the cover, and halves the long edges of those that may
/// meet it.
PointsOnEdges halveEdgesNear(const CoveringSurface& cover, TriangleMesh& mesh) {
    PointsOnEdges middles;
    std::vector<MeshCorners> kept;
    for (const MeshCorners& corners : mesh.triangles) {
        Point low = mesh.points[corners[0]];
        Point high = low;
        for (const std::uint32_t corner : corners) {
            const Point& point = mesh.points[corner];
            low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
            high = {std::max(high.x, point.x), std::max(high.y, point.y),
                    std::max(high.z, point.z)};
        }
        const auto [lowest, highest] = cover.rangeOver(inPlan(low), inPlan(high));
        if (low.z >= highest) {
            continue;
        }
        kept.push_back(corners);
        for (std::size_t side = 0; side < 3 && high.z >= lowest; ++side) {
            const auto ends = std::minmax(corners[side], corners[(side + 1) % 3]);
            if (planLengthOf(mesh, corners, side) > cover.detail &&
                middles.emplace(ends, mesh.points.size()).second) {
                mesh.points.push_back(
                    pointBetween(mesh.points[ends.first], mesh.points[ends.second], 0.5));
            }
        }
    }
    mesh.triangles = std::move(kept);
    return middles;
}

/// At each of its edges that has a middle, the longest first.
void splitTriangle(const TriangleMesh& mesh, const MeshCorners& corners,
                   const PointsOnEdges& middles, std::vector<MeshCorners>& pieces) {
    std::optional<std::size_t> longest;
    std::uint32_t middle = 0;
    for (std::size_t side = 0; side < 3; ++side) {
        const auto found = middles.find(std::minmax(corners[side], corners[(side + 1) % 3]));
        if (found != middles.end() && (!longest || planLengthOf(mesh, corners, side) >
                                                       planLengthOf(mesh, corners, *longest))) {
            longest = side;
            middle = found->second;
        }
    }
    if (!longest) {
        pieces.push_back(corners);
        return;
    }
    const std::uint32_t opposite = corners[(*longest + 2) % 3];
    splitTriangle(mesh, {corners[*longest], middle, opposite}, middles, pieces);
    splitTriangle(mesh, {middle, corners[(*longest + 1) % 3], opposite}, middles, pieces);
}

void refineNear(const CoveringSurface& cover, TriangleMesh& mesh) {
    for (PointsOnEdges middles = halveEdgesNear(cover, mesh); !middles.empty();
         middles = halveEdgesNear(cover, mesh)) {
        std::vector<MeshCorners> pieces;
        for (const MeshCorners& corners : mesh.triangles) {
            splitTriangle(mesh, corners, middles, pieces);
        }
        mesh.triangles = std::move(pieces);
    }
}

} // namespace

TriangleMesh trimmedTo(const CoveringSurface& cover, TriangleMesh mesh) {
    refineNear(cover, mesh);
    TriangleMesh trimmed;
    std::vector<std::uint32_t> keptAs(mesh.points.size(), LinkedMesh::none);
    for (const MeshCorners& corners : mesh.triangles) {
        for (const std::uint32_t corner : corners) {
            if (keptAs[corner] == LinkedMesh::none && isUnder(cover, mesh.points[corner])) {
                keptAs[corner] = static_cast<std::uint32_t>(trimmed.points.size());
                trimmed.points.push_back(mesh.points[corner]);
            }
        }
    }
    PointsOnEdges emergences;
    const auto emergenceOn = [&](std::uint32_t under, std::uint32_t over) {
        const auto [entry, isNew] =
            emergences.emplace(std::pair(under, over), trimmed.points.size());
        if (isNew) {
            trimmed.points.push_back(
                emergenceBetween(cover, mesh.points[under], mesh.points[over]));
        }
        return entry->second;
    };
    for (const MeshCorners& corners : mesh.triangles) {
        std::vector<std::uint32_t> face;
        for (std::size_t side = 0; side < 3; ++side) {
            const std::uint32_t from = corners[side];
            const std::uint32_t to = corners[(side + 1) % 3];
            const bool startsUnder = keptAs[from] != LinkedMesh::none;
            if (startsUnder) {
                face.push_back(keptAs[from]);
            }
            if (startsUnder != (keptAs[to] != LinkedMesh::none)) {
                face.push_back(startsUnder ? emergenceOn(from, to) : emergenceOn(to, from));
            }
        }
        for (std::size_t last = 2; last < face.size(); ++last) {
            trimmed.triangles.push_back({face[0], face[last - 1], face[last]});
        }
    }
    return trimmed;
}

std::vector<std::vector<Point>> trimmedTo(const CoveringSurface& cover,
                                          const std::vector<Point>& path) {
    std::vector<std::vector<Point>> parts;
    const bool startsUnder = isUnder(cover, path.front());
    bool wasUnder = startsUnder;
    if (startsUnder) {
        parts.push_back({path.front()});
    }
    for (std::size_t index = 1; index < path.size(); ++index) {
        const Point& from = path[index - 1];
        const double pieces =
            std::ceil(2 * (inPlan(path[index]) - inPlan(from)).length() / cover.detail);
        for (int piece = 1; piece <= pieces; ++piece) {
            const Point last = pointBetween(from, path[index], (piece - 1) / pieces);
            const Point point = pointBetween(from, path[index], piece / pieces);
            const bool isNowUnder = isUnder(cover, point);
            if (wasUnder && !isNowUnder) {
                parts.back().push_back(emergenceBetween(cover, last, point));
            } else if (isNowUnder && !wasUnder) {
                parts.push_back({emergenceBetween(cover, point, last)});
            }
            wasUnder = isNowUnder;
        }
        if (wasUnder) {
            parts.back().push_back(path[index]);
        }
    }
    if (startsUnder && parts.size() > 1 && path.front() == path.back()) {
        parts.back().insert(parts.back().end(), parts.front().begin() + 1, parts.front().end());
        parts.erase(parts.begin());
    }
    return parts;
}

} // namespace pitwright
