#pragma once

#include "core/model/column_cover.h"

namespace pitwright {

/// Marks the columns that a border cuts, and that the areas together still cover with no gap. An
/// area is an outer ring and then its holes. A gap up to `seam` cells wide is a shared border,
/// rounded.
void addColumnsCoveredJointly(const Grid& grid, const std::vector<std::vector<Polygon>>& areas,
                              std::vector<bool>& covered, double seam = 1e-3);

} // namespace pitwright
