#pragma once

#include "core/geometry/triangle_mesh.h"

#include <span>

namespace pitwright {

/// Two points, by their numbers.
using Breakline = std::array<std::uint32_t, 2>;

/// The places where a surface was given two elevations.
struct Disagreements {
    double tolerance = 0; ///< Smaller differences are not counted.
    std::size_t count = 0;
    double greatest = 0;
    Point where; ///< Of the greatest.

    void note(Point at, double otherElevation);
};

/// The constrained Delaunay triangulation in plan, out to the convex hull, in O(n log n) for usual
/// ground. No triangle crosses a breakline. Where points coincide or breaklines cross, the higher
/// is the ground. Places are told apart to a 2^28th of the whole width. It has no triangles if the
/// points span no area. All must be finite.
TriangleMesh triangulate(std::span<const Point> points, std::span<const Breakline> breaklines,
                         Disagreements& disagreements);

/// The same for drawn toes and crests. Between breaklines, faces steeper than `gentlest`, as a rise
/// over a run, are then eased: see LinkedMesh::easeFaces.
TriangleMesh triangulateFaces(std::span<const Point> points, std::span<const Breakline> breaklines,
                              double gentlest);

} // namespace pitwright
