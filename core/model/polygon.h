#pragma once

#include "core/model/grid.h"

#include <vector>

namespace pitwright {

/// Corners in plan, in world coordinates. The last joins the first.
using Polygon = std::vector<Point>;

/// By column: whether its centre is inside, by the even-odd rule.
std::vector<bool> columnsInside(const Grid& grid, const Polygon& polygon);

/// By column: whether an edge of the polygon passes through it, and not just along its side.
std::vector<bool> columnsCut(const Grid& grid, const Polygon& polygon);

/// By the even-odd rule.
bool encloses(const Polygon& polygon, Point point);

/// True if every corner of `inner` is inside, and no two edges cross.
bool encloses(const Polygon& outer, const Polygon& inner);

} // namespace pitwright
