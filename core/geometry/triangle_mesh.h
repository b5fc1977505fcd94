#pragma once

#include "core/geometry/point.h"

#include <array>
#include <cstdint>
#include <vector>

namespace pitwright {

/// In world coordinates.
struct TriangleMesh {
    std::vector<Point> points;
    std::vector<std::array<std::uint32_t, 3>> triangles;
};

} // namespace pitwright
