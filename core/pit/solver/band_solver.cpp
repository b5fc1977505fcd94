#include "core/pit/solver/band_solver.h"

#include "core/pit/solver/forced_cells.h"
#include "core/support/parallel.h"
#include "core/support/wide_integer.h"

#include <tbb/blocked_range.h>
#include <tbb/parallel_reduce.h>

namespace pitwright {
namespace {

/// Grows `start`, a set of cells as ForcedCells takes it, up to a boundary and then by the slopes.
std::vector<Bench> grownTo(const SlopeArcs& arcs, Direction direction, std::span<const Bench> start,
                           std::span<const Bench> boundary, const Progress& progress) {
    const std::vector<Bench> none(start.size());
    PitForest empty(arcs, {arcs.grid(), none, none});
    ForcedCells cells(empty, direction, empty.pitOf(start), progress);
    cells.growTo(boundary);
    return cells.pit().floors;
}

std::vector<Bench> closedPit(const SlopeArcs& arcs, std::span<const Bench> floors, int lowerBy,
                             const Progress& progress) {
    const int nz = arcs.grid().nz;
    std::vector<Bench> moved(floors.begin(), floors.end());
    for (Bench& floor : moved) {
        floor = static_cast<Bench>(floor < nz ? std::clamp(floor - lowerBy, 0, nz) : nz);
    }
    return grownTo(arcs, Direction::up, std::vector(floors.size(), static_cast<Bench>(nz)), moved,
                   progress);
}

Amount valueOfPit(const Grid& grid, const BlockValues& values, std::span<const Bench> floors) {
    using Columns = tbb::blocked_range<std::size_t>;
    WideInteger value = tbb::parallel_reduce(
        Columns(0, floors.size(), 1024), WideInteger{0},
        [&](const Columns& columns, WideInteger sum) {
            for (std::size_t column = columns.begin(); column < columns.end(); ++column) {
                for (int z = floors[column]; z < grid.nz; ++z) {
                    sum += values[grid.cell(column, z)];
                }
            }
            return sum;
        },
        std::plus<>());
    for (const Charge& charge : values.charges()) {
        value += incurs(grid, floors, charge) ? values.toAmount(-charge.cost) : 0;
    }
    return static_cast<Amount>(std::max<WideInteger>(value, -amountLimit));
}

} // namespace

std::optional<GridSolution> solveNear(const SlopeArcs& arcs, const BlockValues& values,
                                      std::span<const Bench> floors,
                                      std::span<const Bench> allowedFrom,
                                      std::span<const CellArc> likelyLines,
                                      const Progress& progress) {
    constexpr int halfWidth = 2;
    std::vector<Bench> inner;
    std::vector<Bench> outer;
    runSideBySide([&] { inner = closedPit(arcs, floors, -halfWidth, progress); },
                  [&] { outer = closedPit(arcs, floors, halfWidth, progress); });
    if (!allowedFrom.empty()) {
        outer = grownTo(arcs, Direction::down, outer, allowedFrom, progress);
    }
    std::ranges::transform(inner, outer, inner.begin(), std::ranges::max);
    auto band = solvePit(arcs, values,
                         {.ring = PitRing{outer, inner},
                          .guess = floors,
                          .likelyLines = likelyLines,
                          .readsFlows = false},
                         progress);
    if (band) {
        band->value = valueOfPit(arcs.grid(), values, band->floors);
    }
    return band;
}

} // namespace pitwright
