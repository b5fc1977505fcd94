#pragma once

#include "core/geometry/polygon.h"
#include "core/model/grid.h"

namespace pitwright {

/// By column: whether its centre is inside, by the even-odd rule.
std::vector<bool> columnsInside(const Grid& grid, const Polygon& polygon);

/// By column: whether an edge of the polygon passes through it, and not just along its side.
std::vector<bool> columnsCut(const Grid& grid, const Polygon& polygon);

} // namespace pitwright
