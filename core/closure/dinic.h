#pragma once

#include "core/closure/residual_network.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// Picard's method for closure, as the thesis runs it (2.1, 5.3.2): a maximum flow by Dinic's
/// algorithm. Each phase layers the network and fills every shortest path, one at a time, so the
/// next phase's paths are longer. O(n^2 m).
///
/// Returns the number of layerings, the last and empty one included. Empty if cancelled.
std::optional<int> dinicFlow(ResidualNetwork& network, const Progress& progress);

} // namespace pitwright
