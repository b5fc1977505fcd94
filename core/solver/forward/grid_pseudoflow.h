#pragma once

#include "core/economics/block_values.h"
#include "core/proof/grid_solution.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// The smallest or largest optimal pit, by the algorithm of closure/pseudoflow_forest.h on arcs
/// that are never stored. It needs 48 bytes for each cell of the ActiveRegion, and a few for each
/// cell of the grid. With zones, it obeys every line within the reach. Empty if cancelled.
std::optional<GridSolution> gridPseudoflow(const Grid& grid, const BlockValues& values,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress = {});

/// The same, among the pits that lie in a ring. No cell from `freeFrom` up need be decided: see
/// startOfFreeCells.
std::optional<GridSolution> solveRing(const Grid& grid, const BlockValues& values,
                                      const PrecedencePattern& pattern, PitRing ring,
                                      std::span<const Bench> freeFrom, Extreme extreme,
                                      const Progress& progress = {});

/// The best pit that lies within 2 benches of `floors`, once those bounds are closed under the
/// pattern. It takes no cell below `allowedFrom`, if that is given. It has no flow to prove it, and
/// cannot find a new, separate pit. With zones, it may break a few long lines. Empty if cancelled.
std::optional<GridSolution> solveBand(const Grid& grid, const BlockValues& values,
                                      const PrecedencePattern& pattern,
                                      std::span<const Bench> floors,
                                      std::span<const Bench> allowedFrom,
                                      const Progress& progress = {});

} // namespace pitwright
