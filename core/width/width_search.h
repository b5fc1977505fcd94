#pragma once

#include "core/support/wide_integer.h"
#include "core/width/width_site.h"

namespace pitwright {

/// What `to` is worth more than `from`, with the charges.
WideInteger gainBetween(const Grid& grid, const BlockValues& values, const Floors& from,
                        const Floors& to);

/// The best pit that is found in which all that is added to `before` has its width. `optimum` is
/// the best pit with no width. Both obey the slopes and limits. It stops short if cancelled.
///
/// The problem is NP-hard, so this is a search. It starts from the optimum trimmed, and from the
/// optimum widened, and is never worth less than either. Each round is a bestCutNear, with other
/// ties between ore and footprints. The rounds are counted and seeded, so the same input gives the
/// same pit on any machine.
Floors bestPitOfWidth(const WidthSite& site, const BlockValues& values, const Floors& before,
                      const Floors& optimum);

} // namespace pitwright
