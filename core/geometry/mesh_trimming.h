#pragma once

#include "core/geometry/plan_point.h"
#include "core/geometry/triangle_mesh.h"

#include <functional>

namespace pitwright {

/// A surface that is known only by asking.
struct CoveringSurface {
    std::function<double(PlanPoint)> elevationAt;
    /// Bounds on its elevation over a box.
    std::function<std::pair<double, double>(PlanPoint low, PlanPoint high)> rangeOver;
    double detail = 1; ///< The length over which it may be taken as straight.
};

/// The part of a mesh that is under the cover. Each triangle stays in its plane.
TriangleMesh trimmedTo(const CoveringSurface& cover, TriangleMesh mesh);

/// The same for a path. Each part keeps its direction. A closed path ends with its first point.
std::vector<std::vector<Point>> trimmedTo(const CoveringSurface& cover,
                                          const std::vector<Point>& path);

} // namespace pitwright
