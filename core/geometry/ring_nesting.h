#pragma once

#include "core/geometry/polygon.h"

namespace pitwright {

/// An outer ring, and then its holes.
using RingedArea = std::vector<Polygon>;

/// In plan, and never negative.
double areaOf(const Polygon& ring);

/// True if no part of `inner` is outside `outer`. It may touch or follow the border.
bool liesWithin(const Polygon& inner, const Polygon& outer);

/// True for one ring drawn twice, from any corner, either way round, and with arcs cut differently.
bool isSameRing(const Polygon& one, const Polygon& other);

/// By the even-odd rule: a ring inside an odd number of others is a hole. None may be repeated.
std::vector<RingedArea> nestRings(const std::vector<Polygon>& rings);

/// Of the areas that lie inside another, and not in a hole of it.
std::vector<Polygon> bordersWithinOthers(const std::vector<RingedArea>& areas);

} // namespace pitwright
