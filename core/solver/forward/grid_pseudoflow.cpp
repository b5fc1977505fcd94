#include "core/solver/forward/grid_pseudoflow.h"

#include "core/solver/band_solver.h"

namespace pitwright {

std::optional<GridSolution> gridPseudoflow(const Grid& grid, const BlockValues& values,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress) {
    return solvePit(SlopeArcs(grid, pattern), values, {extreme}, progress);
}

std::optional<GridSolution> solveRing(const Grid& grid, const BlockValues& values,
                                      const PrecedencePattern& pattern, PitRing ring,
                                      std::span<const Bench> freeFrom, Extreme extreme,
                                      const Progress& progress) {
    return solvePit(SlopeArcs(grid, pattern), values, {extreme, ring, freeFrom}, progress);
}

std::optional<GridSolution> solveBand(const Grid& grid, const BlockValues& values,
                                      const PrecedencePattern& pattern,
                                      std::span<const Bench> floors,
                                      std::span<const Bench> allowedFrom,
                                      const Progress& progress) {
    auto band = solveNear(SlopeArcs(grid, pattern, SlopeArcs::Use::preview), values, floors,
                          allowedFrom, {}, progress);
    if (!band) {
        return std::nullopt;
    }
    return std::move(band->pit);
}

} // namespace pitwright
