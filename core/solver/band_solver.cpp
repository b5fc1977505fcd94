#include "core/solver/band_solver.h"

#include "core/solver/forced_cells.h"
#include "core/support/parallel.h"
#include "core/support/wide_integer.h"

#include <tbb/blocked_range.h>
#include <tbb/parallel_reduce.h>

namespace pitwright {
namespace {

constexpr int halfWidth = 2;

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

/// Of the columns where the band has its full depth, few have their floor at its edge.
bool liesWellInside(const Grid& grid, std::span<const Bench> floors, const PitRing& band) {
    std::size_t columns = 0;
    std::size_t atEdge = 0;
    for (std::size_t column = 0; column < floors.size(); ++column) {
        const int low = band.outer[column];
        const int high = band.inner[column];
        if (high - low >= 2 * halfWidth && low > 0 && high < grid.nz) {
            ++columns;
            atEdge += floors[column] == low || floors[column] == high ? 1 : 0;
        }
    }
    return 5 * atEdge < columns;
}

} // namespace

std::optional<BandSolution> solveNear(const SlopeArcs& arcs, const BlockValues& values,
                                      std::span<const Bench> floors,
                                      std::span<const Bench> allowedFrom,
                                      std::span<const CellArc> likelyLines,
                                      const Progress& progress) {
    std::vector<Bench> inner;
    std::vector<Bench> outer;
    runSideBySide([&] { inner = closedPit(arcs, floors, -halfWidth, progress); },
                  [&] { outer = closedPit(arcs, floors, halfWidth, progress); });
    if (!allowedFrom.empty()) {
        outer = grownTo(arcs, Direction::down, outer, allowedFrom, progress);
    }
    std::ranges::transform(inner, outer, inner.begin(), std::ranges::max);
    std::vector<Bench> guess(floors.begin(), floors.end());
    if (arcs.rule() == nullptr) {
        // It is cut back to the new slopes, which raises it.
        for (Bench& floor : guess) {
            --floor;
        }
    }
    const PitRing band{outer, inner};
    auto found = solvePit(
        arcs, values,
        {.ring = band, .guess = guess, .likelyLines = likelyLines, .readsFlows = false}, progress);
    if (!found) {
        return std::nullopt;
    }
    found->value = valueOfPit(arcs.grid(), values, found->floors);
    const bool isWellInside = liesWellInside(arcs.grid(), found->floors, band);
    return BandSolution{std::move(*found), isWellInside};
}

} // namespace pitwright
