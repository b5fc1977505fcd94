#pragma once

#include "core/model/grid.h"

#include <vector>

namespace pitwright {

/// Corners in plan, in world coordinates. The last joins the first.
using Polygon = std::vector<Point>;

/// By column: whether its centre is inside, by the even-odd rule.
std::vector<bool> columnsInside(const Grid& grid, const Polygon& polygon);

} // namespace pitwright
