#pragma once

#include "core/solver/pit_solver.h"

namespace pitwright {

struct BandSolution {
    GridSolution pit;
    /// If so, a wider band would probably give much the same pit.
    bool isWellInside = false;
};

/// solveBand, with lines that are likely to bind.
std::optional<BandSolution> solveNear(const SlopeArcs& arcs, const BlockValues& values,
                                      std::span<const Bench> floors,
                                      std::span<const Bench> allowedFrom,
                                      std::span<const CellArc> likelyLines,
                                      const Progress& progress);

} // namespace pitwright
