#pragma once

#include "core/model/grid.h"

#include <span>

namespace pitwright {

/// By column: how deep water would stand on ground of these levels before it ran off the grid.
std::vector<float> hollowDepthsOf(const Grid& grid, std::span<const double> levels);

} // namespace pitwright
