#pragma once

#include "core/design/site/wall_runs.h"
#include "core/economics/block_values.h"
#include "core/pit/limits.h"

namespace pitwright {

/// What lies outside the leases, and inside any other area of `limits`. It reaches a little beyond
/// the site's lattice.
Region forbiddenBy(std::span<const LimitArea> limits, const DesignSite& site);

/// All that a design must keep clear of, besides the model's sides.
struct Bars {
    const Ground& ground;
    const BlockValues& values; ///< For blocks that nothing could pay for.
    const Region& forbidden;
    std::optional<double> lowestElevation;
    std::span<const Region> laterToes; ///< Of the next pushback, if there is one.
    Degrees overallSlope;
};

/// By level.
struct BarredGround {
    /// Where no toe may be, or the benches above it would pass a bar.
    std::vector<Region> toAll;
    /// Where the shell is not followed, since the wall up to a limit would pass the overall slope.
    std::vector<Region> toTheShell;
};

BarredGround barredGroundOf(const DesignSite& site, const WallRuns& runs, const Bars& bars);

} // namespace pitwright
