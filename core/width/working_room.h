#pragma once

#include "core/width/wall_closure.h"

#include <limits>

namespace pitwright {

/// The smallest rectangle of cells that has the mining width along both axes.
struct Footprint {
    int alongX = 1;
    int alongY = 1;

    /// One that is longer than the grid covers the same cells as one that is as long.
    static Footprint of(const Grid& grid, double width);
};

/// Where a footprint lies, by its south-west column, which may be outside the grid.
struct Placing {
    int x = 0;
    int y = 0;
};

/// The rule of width for one pushback. Each cell of rock that it adds to the pit before must lie,
/// on its bench, in a footprint of its own cells, of air, and of what is beyond the grid's sides.
/// The void of the pit before is no room to work in.
struct WorkingRoom {
    const Grid& grid;
    Footprint footprint;
    const Floors& tops; ///< By column: one bench above the highest rock.
    Floors before;      ///< It obeys the slopes. For a whole pit, nothing.

    /// By column: the lowest and one above the highest cell that breaks the rule; or nz and 0.
    struct NarrowCells {
        Floors low;
        Floors high;
        bool isEmpty = true;
    };
    /// The pit holds `before`.
    NarrowCells narrowCellsOf(const Floors& floors) const;

    /// Calls visit(column) for those of the placing that are in the grid.
    template <class Visit>
    void forEachColumnOf(Placing placing, Visit visit) const {
        const int endX = std::min(placing.x + footprint.alongX, grid.nx);
        const int endY = std::min(placing.y + footprint.alongY, grid.ny);
        for (int y = std::max(placing.y, 0); y < endY; ++y) {
            for (int x = std::max(placing.x, 0); x < endX; ++x) {
                visit(grid.column(x, y));
            }
        }
    }
};

/// Finds the cheapest of the placings that cover a column, in time linear in a footprint's area.
class PlacingChooser {
public:
    /// The cost of a column that no placing may cover. Any sum of these fits.
    static constexpr std::int64_t barred = std::int64_t{1} << 30;

    struct Choice {
        Placing placing;
        std::int64_t cost = std::numeric_limits<std::int64_t>::max();
    };

    explicit PlacingChooser(const WorkingRoom& room)
        : grid_(room.grid), footprint_(room.footprint),
          sums_(std::size_t{4} * footprint_.alongX * footprint_.alongY) {}

    /// costOf(column, dx, dy) is asked only in the grid. Ties go to the south, then the west.
    template <class CostOf>
    Choice cheapestOver(int x, int y, CostOf costOf) {
        const auto [alongX, alongY] = footprint_;
        const std::size_t stride = 2 * std::size_t(alongX);
        for (int dy = 1 - alongY; dy < alongY; ++dy) {
            std::int64_t* row = &sums_[(dy + alongY) * stride + alongX];
            const std::int64_t* rowBefore = row - stride;
            std::int64_t inRow = 0;
            for (int dx = 1 - alongX; dx < alongX; ++dx) {
                if (grid_.hasColumn(x + dx, y + dy)) {
                    inRow += costOf(grid_.column(x + dx, y + dy), dx, dy);
                }
                row[dx] = rowBefore[dx] + inRow;
            }
        }
        Choice best;
        for (int south = 0; south < alongY; ++south) {
            const std::int64_t* low = &sums_[south * stride];
            const std::int64_t* high = low + alongY * stride;
            for (int west = 0; west < alongX; ++west) {
                const std::int64_t cost =
                    high[west + alongX] - high[west] - low[west + alongX] + low[west];
                if (cost < best.cost) {
                    best = {{x + 1 - alongX + west, y + 1 - alongY + south}, cost};
                }
            }
        }
        return best;
    }

private:
    const Grid& grid_;
    Footprint footprint_;
    std::vector<std::int64_t> sums_; ///< Of all that lies south and west, round one column.
};

} // namespace pitwright
