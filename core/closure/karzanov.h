#pragma once

#include "core/closure/residual_network.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// The maximum flow of the thesis's Algorithm I (2.3), by Karzanov's method. Each phase layers the
/// network as Dinic's does, but fills it in waves and not by paths: every vertex in turn pushes on
/// all that it holds, and one that cannot is blocked and sends the rest back, last in first out.
/// O(n^3), and O(|V+|^2 |V-|) on the bipartite reduction when V+ is the smaller side.
///
/// Returns the number of layerings, the last and empty one included. Empty if cancelled.
std::optional<int> karzanovFlow(ResidualNetwork& network, const Progress& progress);

} // namespace pitwright
