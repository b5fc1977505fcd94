#pragma once

#include "core/pit/pit.h"
#include "ui/scene/relief.h"

namespace pitwright {

/// The relief with a pit cut into it. Positions are in cells, and levels in benches.
struct DugSurface {
    static constexpr float rimShare = 0.5;

    DugSurface(const Grid& ofGrid, std::shared_ptr<const Relief> ofRelief, const Ground& ground,
               const Pit& pit);

    bool isInPit(double x, double y) const { return inside.sample(x, y) > rimShare; }
    /// Where a line from the bottom, towards an azimuth, leaves the pit. Empty with no pit.
    std::optional<Point> rimTowards(Degrees azimuth) const;

    Grid grid;
    std::shared_ptr<const Relief> relief;
    /// Those of the shell that is exported.
    ColumnField levels;
    /// The same, without the ripple that whole blocks leave: for light and for bench lines.
    ColumnField eased;
    /// Above rimShare just where a column is mined, and graded so that the rim is a curve.
    ColumnField inside;
    /// The middle of the deepest floor. Empty with no pit.
    std::optional<Point> bottom;
};

} // namespace pitwright
