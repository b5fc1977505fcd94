#pragma once

#include <optional>
#include <vector>

namespace pitwright {

/// The choices that decide one road.
struct RoadLayout {
    std::size_t floor = 0; ///< Of the guide. The road starts there.
    double start = 0;      ///< The share of the way round that floor, anticlockwise from its top.
    bool startsClockwise = false;
    /// Of the centre line outside the guide's toes, in road widths, at the foot and at the ground.
    double lowOffset = 0;
    double highOffset = 0;
    std::vector<int> switchbacks; ///< Levels.
    /// The share of a switchback that stands on rock left in the pit. The rest is cut in the wall.
    double tuck = 0.5;
    std::vector<int> landings;
    /// The level at which it stops climbing, to be linked to another road.
    std::optional<int> joinsAt;

    bool operator==(const RoadLayout&) const = default;
};

} // namespace pitwright
