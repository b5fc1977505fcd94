#pragma once

#include "core/pit/solver/pit_solver.h"

namespace pitwright {

/// solveBand, with lines that are likely to bind.
std::optional<GridSolution> solveNear(const SlopeArcs& arcs, const BlockValues& values,
                                      std::span<const Bench> floors,
                                      std::span<const Bench> allowedFrom,
                                      std::span<const CellArc> likelyLines,
                                      const Progress& progress);

} // namespace pitwright
