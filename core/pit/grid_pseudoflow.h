#pragma once

#include "core/economics/block_values.h"
#include "core/pit/grid_solution.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// Narrow labels halve what the hot loop reads. Should they run out, the solve restarts with wide.
enum class LabelWidth { bits8, bits16, bits32 };

/// The smallest or largest optimal pit, by the algorithm of closure/pseudoflow_forest.h on arcs
/// that are never stored. It needs 48 bytes for each cell of the ActiveRegion, and 2 for each cell
/// of the box round it. Empty if cancelled.
std::optional<GridSolution> gridPseudoflow(const Grid& grid, const BlockValues& values,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress = {},
                                           LabelWidth firstTry = LabelWidth::bits16);

} // namespace pitwright
