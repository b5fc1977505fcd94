#pragma once

#include "core/closure/closure.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// Maximum closure of any digraph, by the algorithm of pseudoflow_forest.h. Empty if cancelled.
/// Throws Error where requireSolvable does.
std::optional<Closure> pseudoflow(const Digraph& graph, std::span<const Amount> values,
                                  Extreme extreme = Extreme::smallest,
                                  const Progress& progress = {});

} // namespace pitwright
