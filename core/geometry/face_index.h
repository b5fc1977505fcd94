#pragma once

#include "core/geometry/triangle_mesh.h"

#include <optional>

namespace pitwright {

/// Finds the faces of a surface over a point in plan. It refers to the surface.
class FaceIndex {
public:
    explicit FaceIndex(const TriangleMesh& surface);

    /// Of the highest face there, its edge included.
    std::optional<double> elevationAt(Point point) const;

private:
    int bucketAlong(double offset, double width) const;

    const TriangleMesh& surface_;
    Point low_;
    Point high_;
    int side_ = 1;
    std::vector<std::vector<std::uint32_t>> buckets_;
};

/// The edges that only one face has. Corners are matched by their place in plan.
std::vector<std::array<Point, 2>> outerEdgesOf(const TriangleMesh& surface);

} // namespace pitwright
