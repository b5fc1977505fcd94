#pragma once

#include "core/design/site/wall_runs.h"
#include "core/economics/block_values.h"
#include "core/pit/limits.h"

namespace pitwright {

/// What lies outside the leases, and inside any other area of `limits`. It reaches a little beyond
/// the site's lattice.
Region forbiddenBy(std::span<const LimitArea> limits, const DesignSite& site);

/// By level: where no toe may be, or the wall above it would break a limit, take a block that
/// nothing could pay for, leave the model, or
/// leave the pushback whose toes are `laterToes`, if there is one.
std::vector<Region> barredGroundOf(const DesignSite& site, const WallRuns& runs,
                                   const Ground& ground, const BlockValues& values,
                                   const Region& forbidden, std::span<const Region> laterToes);

} // namespace pitwright
