#pragma once

#include "core/geometry/triangle_mesh.h"

#include <algorithm>
#include <span>

namespace pitwright {

/// Adds the triangles of one face, whose corners are among the mesh's points. A convex one is a
/// fan from its first corner; any other keeps to its outline in plan. The GDAL module uses this
/// too.
inline void addPolygonFace(TriangleMesh& mesh, std::span<const std::uint32_t> face) {
    const auto turnAt = [&](std::uint32_t first, std::uint32_t second, std::uint32_t third) {
        const Point& a = mesh.points[first];
        const Point& b = mesh.points[second];
        const Point& c = mesh.points[third];
        return (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    };
    if (face.size() == 3) {
        mesh.triangles.push_back({face[0], face[1], face[2]});
        return;
    }
    double sense = 0;
    for (std::size_t corner = 2; corner < face.size(); ++corner) {
        sense += turnAt(face[0], face[corner - 1], face[corner]);
    }
    std::vector<std::uint32_t> left(face.begin(), face.end());
    const auto earAt = [&](std::size_t corner) {
        return std::array{left[corner - 1], left[corner % left.size()],
                          left[(corner + 1) % left.size()]};
    };
    const auto isClear = [&](const std::array<std::uint32_t, 3>& ear) {
        const auto isInside = [&](std::uint32_t other) {
            const auto isCorner = [&](std::uint32_t own) {
                return mesh.points[own] == mesh.points[other];
            };
            return std::ranges::none_of(ear, isCorner) &&
                   std::min({sense * turnAt(ear[0], ear[1], other),
                             sense * turnAt(ear[1], ear[2], other),
                             sense * turnAt(ear[2], ear[0], other)}) >= 0;
        };
        return sense * turnAt(ear[0], ear[1], ear[2]) > 0 && std::ranges::none_of(left, isInside);
    };
    // Cutting ears takes cubic time at worst.
    constexpr std::size_t mostCorners = 500;
    while (left.size() >= 3) {
        std::size_t corner = 1;
        while (corner <= left.size() && face.size() <= mostCorners && !isClear(earAt(corner))) {
            ++corner;
        }
        // An upright face has no ear in plan.
        if (corner > left.size()) {
            corner = 1;
        }
        mesh.triangles.push_back(earAt(corner));
        left.erase(left.begin() + std::ptrdiff_t(corner % left.size()));
    }
}

inline void appendMesh(TriangleMesh& mesh, const TriangleMesh& more) {
    const auto first = static_cast<std::uint32_t>(mesh.points.size());
    mesh.points.insert(mesh.points.end(), more.points.begin(), more.points.end());
    for (const auto& [a, b, c] : more.triangles) {
        mesh.triangles.push_back({first + a, first + b, first + c});
    }
}

} // namespace pitwright
