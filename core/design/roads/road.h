#pragma once

#include "core/geometry/plan_point.h"

#include <optional>
#include <span>

namespace pitwright {

/// A place on a road's centre line.
struct RoadStation {
    PlanPoint at;
    PlanPoint heading; ///< Uphill, of length 1.
    double level = 0;
    double width = 0;

    /// `side` is 1 for the left, going up, -1 for the right, and 0 for the middle.
    PlanPoint outwards(int side) const { return heading.left() * side; }
    PlanPoint edge(int side) const { return at + outwards(side) * (width / 2); }
};

/// A way out from one bottom. It climbs at one grade, and is flat only on a level.
struct Road {
    /// Part of it that is flat, or that climbs from one level towards the next.
    struct Stretch {
        int level = 0;
        bool isFlat = false;
        std::span<const RoadStation> stations;
    };

    /// Flat ground that is cleared beside it, at its foot or inside a switchback.
    struct Pad {
        int level = 0;
        PlanPoint centre;
        double radius = 0;
    };

    /// From its foot. There is one on each level, and the last few may be above the ground.
    std::vector<RoadStation> stations;
    /// Where its centre line meets the ground. Empty if it joins another road.
    std::optional<RoadStation> exit;
    /// On the level of its last station, and from there to a landing of the road that it joins.
    PlanPath link;
    std::vector<Pad> pads;
    std::vector<RoadStation> landings; ///< The middles of flats, at which another road may join it.
    std::vector<int> switchbacks;      ///< Their levels.
    bool endsClockwise = false;

    std::vector<Stretch> stretches() const;
    /// With its link, and with none further apart than `spacing`.
    std::vector<RoadStation> stationsEvery(double spacing) const;
};

} // namespace pitwright
