#pragma once

#include "core/closure/maximum_closure.h"
#include "core/economics/block_values.h"
#include "core/proof/grid_solution.h"

namespace pitwright {

/// The pit by any closure method, on a digraph that stores each arc of the ActiveRegion. Empty if
/// cancelled. Throws Error where requireRoomForArcs does.
std::optional<GridSolution> storedClosure(const Grid& grid, const BlockValues& values,
                                          const PrecedencePattern& pattern,
                                          const ClosureOptions& options, const Progress& progress);

} // namespace pitwright
