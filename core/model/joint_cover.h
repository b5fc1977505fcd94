#pragma once

#include "core/model/polygon.h"

namespace pitwright {

/// Marks the columns that a border cuts, and that the areas together still cover with no gap. An
/// area is an outer ring and then its holes.
void addColumnsCoveredJointly(const Grid& grid, const std::vector<std::vector<Polygon>>& areas,
                              std::vector<bool>& covered);

} // namespace pitwright
