#include "core/solver/coarse_guess.h"

namespace pitwright {
namespace {

/// Below the floor is left, and from the ceiling up is free.
ActiveRegion coarseRegionOf(const PitForest& fine, const Grid& coarse) {
    const Grid& grid = fine.grid();
    std::vector<Bench> floors(coarse.columnCount(), static_cast<Bench>(coarse.nz));
    std::vector<Bench> ceilings(coarse.columnCount());
    for (int y = 0; y < grid.ny; ++y) {
        for (int x = 0; x < grid.nx; ++x) {
            const std::size_t own = grid.column(x, y);
            const std::size_t column = coarse.column(x / 2, y / 2);
            if (fine.region().floor(own) < grid.nz) {
                floors[column] =
                    std::min(floors[column], static_cast<Bench>(fine.region().floor(own) / 2));
            }
            ceilings[column] = std::max(ceilings[column],
                                        static_cast<Bench>((fine.region().ceiling(own) + 1) / 2));
        }
    }
    return {coarse, std::move(floors), std::move(ceilings)};
}

/// An eighth of the sum, which cannot overflow. A forbidden cell counts as a great loss, and no
/// more.
Amount coarseValueOf(const PitForest& fine, const CellIndex& cell) {
    constexpr Amount greatLoss = -(Amount{1} << 53);
    const Grid& grid = fine.grid();
    Amount sum = 0;
    for (int y = 2 * cell.y; y < std::min(2 * cell.y + 2, grid.ny); ++y) {
        for (int x = 2 * cell.x; x < std::min(2 * cell.x + 2, grid.nx); ++x) {
            const std::size_t column = grid.column(x, y);
            for (const int z : {2 * cell.z, 2 * cell.z + 1}) {
                if (fine.region().holds(column, z)) {
                    sum += std::max(fine.nodeAt(column, z).amount, greatLoss);
                }
            }
        }
    }
    return sum / 8;
}

} // namespace

std::vector<Bench> coarseGuess(const PitForest& forest, const Thresholds& thresholds,
                               const Progress& progress) {
    const Grid& grid = forest.grid();
    std::vector<Bench> floors(grid.columnCount());
    const SlopeArcs* arcs = forest.arcs().coarser();
    if (arcs == nullptr || forest.region().size() < thresholds.guessing) {
        return floors;
    }
    const Grid& coarse = arcs->grid();
    PitForest smaller(*arcs, coarseRegionOf(forest, coarse));
    smaller.placeCells([&](const CellIndex& cell) { return coarseValueOf(forest, cell); },
                       progress);
    if (progress.cancelled()) {
        return floors;
    }
    const Progress silent(&progress);
    GuidedSolve solve(smaller, nullptr, silent);
    solve.startFrom(coarseGuess(smaller, thresholds, progress), thresholds);
    const std::vector<Bench> found = solve.bestPit().floors;
    // A guess is then closed if there are zones, which deepens it by about a bench. If there are
    // none it is cut back, which raises it.
    const int shift = forest.arcs().rule() != nullptr ? 1 : -1;
    for (int y = 0; y < grid.ny; ++y) {
        for (int x = 0; x < grid.nx; ++x) {
            const int floor = found[coarse.column(x / 2, y / 2)];
            floors[grid.column(x, y)] = static_cast<Bench>(std::min(2 * floor, grid.nz) + shift);
        }
    }
    return floors;
}

} // namespace pitwright
