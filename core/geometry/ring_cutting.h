#pragma once

#include "core/geometry/point.h"

#include <optional>
#include <vector>

namespace pitwright {

/// Keeps a ring that wavers about zero from falling into crumbs. Lengths are in plan.
struct Grazing {
    double longestGap = 0; ///< A gap is bridged if it is no longer than this,
    double deepestGap = 0; ///< and falls no further below zero than this.
    double shortestPart = 0;
};

/// The open lines along which a ring's z is above zero, in the ring's direction. Each ends where z
/// is zero, and has no point at which it runs straight on in plan. Empty if the ring stays whole.
std::optional<std::vector<std::vector<Point>>> partsAboveZero(const std::vector<Point>& ring,
                                                              const Grazing& grazing);

} // namespace pitwright
