#include "core/width/working_room.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace pitwright {
namespace {

/// A bit for each of 64 benches, so that one operation serves them all.
using BenchBits = std::uint64_t;
constexpr int benchesInBits = 64;

BenchBits benchesFrom(int bench) {
    return bench >= benchesInBits ? 0 : ~BenchBits{0} << std::max(bench, 0);
}

/// Each becomes the intersection of the `count` that start at it, `stride` apart.
void intersectRuns(std::vector<BenchBits>& plane, int count, std::size_t stride) {
    for (int done = 1; done < count; done *= 2) {
        const std::size_t shift = std::min(done, count - done) * stride;
        for (std::size_t at = 0; at + shift < plane.size(); ++at) {
            plane[at] &= plane[at + shift];
        }
    }
}

/// Each becomes the union of the `count` that end at it.
void uniteRuns(std::vector<BenchBits>& plane, int count, std::size_t stride) {
    for (int done = 1; done < count; done *= 2) {
        const std::size_t shift = std::min(done, count - done) * stride;
        for (std::size_t at = plane.size(); at-- > shift;) {
            plane[at] |= plane[at - shift];
        }
    }
}

int cellsToSpan(double width, double cellSize, int most) {
    return static_cast<int>(std::clamp<double>(std::ceil(width / cellSize * (1 - 1e-9)), 1, most));
}

} // namespace

Footprint Footprint::of(const Grid& grid, double width) {
    return {cellsToSpan(width, grid.blockSize.x, grid.nx),
            cellsToSpan(width, grid.blockSize.y, grid.ny)};
}

WorkingRoom::NarrowCells WorkingRoom::narrowCellsOf(const Floors& floors) const {
    NarrowCells narrow{Floors(floors.size(), static_cast<Bench>(grid.nz)), Floors(floors.size())};
    // The margin stands for what is beyond the grid's sides.
    const std::size_t stride = grid.nx + 2 * (footprint.alongX - 1);
    std::vector<BenchBits> plane(stride * (grid.ny + 2 * (footprint.alongY - 1)));
    const auto forEachColumn = [&](auto visit) {
        for (int y = 0; y < grid.ny; ++y) {
            BenchBits* row = &plane[(y + footprint.alongY - 1) * stride + footprint.alongX - 1];
            for (int x = 0; x < grid.nx; ++x) {
                visit(grid.column(x, y), row[x]);
            }
        }
    };
    for (int first = std::ranges::min(floors); first < grid.nz; first += benchesInBits) {
        const auto airOf = [&](std::size_t column) { return benchesFrom(tops[column] - first); };
        const auto ownOf = [&](std::size_t column) {
            return benchesFrom(floors[column] - first) & ~benchesFrom(before[column] - first);
        };
        std::ranges::fill(plane, ~BenchBits{0});
        forEachColumn(
            [&](std::size_t column, BenchBits& room) { room = airOf(column) | ownOf(column); });
        intersectRuns(plane, footprint.alongX, 1);
        intersectRuns(plane, footprint.alongY, stride);
        uniteRuns(plane, footprint.alongX, 1);
        uniteRuns(plane, footprint.alongY, stride);
        forEachColumn([&](std::size_t column, BenchBits covered) {
            if (const BenchBits bare = ownOf(column) & ~airOf(column) & ~covered; bare != 0) {
                const auto low = static_cast<Bench>(first + std::countr_zero(bare));
                narrow.low[column] = std::min(narrow.low[column], low);
                narrow.high[column] =
                    static_cast<Bench>(first + benchesInBits - std::countl_zero(bare));
                narrow.isEmpty = false;
            }
        });
    }
    return narrow;
}

} // namespace pitwright
