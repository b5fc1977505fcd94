#pragma once

#include "core/proof/grid_solution.h"
#include "core/solver/pit_forest.h"

#include <memory>

namespace pitwright {

// With zones, most of a solve goes on finding the lines that hold its walls up. A pit under like
// slopes or values needs much the same ones.

/// The lines near a pit's walls that carry flow.
std::vector<CellArc> tautLinesOf(const Grid& grid, const GridSolution& solution);

/// Stores those that bind between vertices of the forest. A top may first move by a bench, since
/// the slopes may have changed.
void storeLikelyLines(PitForest& forest, std::span<const CellArc> lines, const Progress& progress);

} // namespace pitwright
