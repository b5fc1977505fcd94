#pragma once

#include "core/proof/grid_solution.h"
#include "core/solver/guided_solve.h"

#include <optional>

namespace pitwright {

struct PitRequest {
    Extreme extreme = Extreme::smallest;
    /// If given, only the pits in it are looked at. No cell from `freeFrom` up need be decided.
    std::optional<PitRing> ring;
    std::span<const Bench> freeFrom;
    /// Any floors; the nearer to the answer, the faster. If empty, a coarse model gives them.
    std::span<const Bench> guess;
    /// With zones: any lines that may bind, such as tautLinesOf a like pit. Each is tested.
    std::span<const CellArc> likelyLines;
    bool readsFlows = true;

    Thresholds thresholds;
};

/// The smallest or largest best pit, with the flow that proves it. Empty if cancelled.
///
/// It starts with solveFromGuess. With zones that heeds only some of the true arcs, so the pit is
/// then searched for lines that it breaks. Those become arcs, the flow goes on from where it was,
/// and so on until none is broken. A flow on true arcs bounds every true pit, so a pit that meets
/// the bound and breaks no line is the best.
std::optional<GridSolution> solvePit(const SlopeArcs& arcs, const BlockValues& values,
                                     const PitRequest& request, const Progress& progress);

bool incurs(const Grid& grid, std::span<const Bench> floors, const Charge& charge);

} // namespace pitwright
