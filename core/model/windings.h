#pragma once

#include "core/geometry/polygon.h"
#include "core/model/grid.h"

namespace pitwright {

/// By column: how many times the ring goes round its centre, with one sign for each sense.
std::vector<int> windingsOf(const Grid& grid, const Polygon& ring);

} // namespace pitwright
