#pragma once

#include "core/geometry/point.h"

#include <vector>

namespace pitwright {

/// Corners in plan, in world coordinates. The last joins the first.
using Polygon = std::vector<Point>;

/// By the even-odd rule.
bool encloses(const Polygon& polygon, Point point);

/// True if every corner of `inner` is inside, and no two edges cross.
bool encloses(const Polygon& outer, const Polygon& inner);

} // namespace pitwright
