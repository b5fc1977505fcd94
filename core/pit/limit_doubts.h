#pragma once

#include "core/pit/limits.h"

namespace pitwright {

/// Of the areas that hold no block, those whose drawing has no other that does.
std::optional<Doubt> doubtOfIdleLimits(std::span<const LimitArea> areas,
                                       const std::vector<bool>& isIdle);

Doubt doubtOfCrossing(const Grid& grid, const LimitArea& area, std::size_t columns);

/// Leases that were digitised apart leave slivers between them, and no wall may cross one.
std::optional<Doubt> doubtOfLeaseGaps(const Grid& grid,
                                      const std::vector<std::vector<Polygon>>& leases,
                                      const std::vector<bool>& leased);

} // namespace pitwright
