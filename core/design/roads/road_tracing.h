#pragma once

#include "core/design/roads/drawing_board.h"
#include "core/design/roads/road_layout.h"

namespace pitwright {

/// Drives up the guide's wall as a truck would, steering for a point some way ahead, so that the
/// centre line is fair whatever the wall does. Empty if the road would run too near itself or the
/// `others`, enter barred ground, or never reach the open.
std::optional<Road> traceRoad(const DrawingBoard& board, const RoadLayout& layout,
                              std::span<const RoadStation> others);

/// Of a ring.
double lengthRound(const PlanPath& ring);

} // namespace pitwright
