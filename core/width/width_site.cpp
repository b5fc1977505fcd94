#include "core/width/width_site.h"

namespace pitwright {
namespace {

/// By column: one bench above the highest cell that no gain could pay for.
Floors floorsAboveUnpayable(const Grid& grid, const BlockValues& values) {
    Floors floors(grid.columnCount());
    for (int z = 0; z < grid.nz; ++z) {
        for (std::size_t column = 0; column < floors.size(); ++column) {
            if (values[grid.cell(column, z)] == -amountLimit) {
                floors[column] = static_cast<Bench>(z + 1);
            }
        }
    }
    return floors;
}

} // namespace

WidthSite::WidthSite(const Grid& grid, const PrecedencePattern& pattern, const Floors& tops,
                     const BlockValues& values, Footprint footprint, const Progress& progress)
    : arcs_(grid, pattern), tops_(tops), footprint_(footprint), progress_(progress),
      walls_(arcs_, WallClosure::Lines::all, progress),
      quickWalls_(arcs_, WallClosure::Lines::listed, progress),
      allowed_(walls_.shrunk(Floors(grid.columnCount()), floorsAboveUnpayable(grid, values))),
      freeAir_(walls_.shrunk(allowed_, tops)) {}

bool WidthSite::holdTheSameRock(const Floors& one, const Floors& other) const {
    return deeperOf(one, tops_) == deeperOf(other, tops_);
}

Floors WidthSite::finished(const Floors& floors, const Floors& inner) const {
    const Floors sky(floors.size(), static_cast<Bench>(grid().nz));
    Floors rock = inner;
    for (std::size_t column = 0; column < rock.size(); ++column) {
        if (floors[column] < tops_[column]) {
            rock[column] = floors[column];
        }
    }
    Floors wanted = quickWalls_.grown(inner, rock);
    const WorkingRoom withoutAir{grid(), footprint_, sky, sky};
    const WorkingRoom::NarrowCells narrow = withoutAir.narrowCellsOf(wanted);
    PlacingChooser chooser(withoutAir);
    for (std::size_t own = 0; own < wanted.size(); ++own) {
        const int z = narrow.low[own];
        if (z >= tops_[own]) {
            continue;
        }
        const auto costOf = [&](std::size_t column, int /*dx*/, int /*dy*/) -> std::int64_t {
            if (z < floors[column]) {
                return PlacingChooser::barred;
            }
            return z < wanted[column] ? 1 : 0;
        };
        const CellIndex at = grid().indexOf(own);
        withoutAir.forEachColumnOf(chooser.cheapestOver(at.x, at.y, costOf).placing,
                                   [&](std::size_t column) {
                                       if (floors[column] <= z && z < wanted[column]) {
                                           wanted[column] = static_cast<Bench>(z);
                                       }
                                   });
    }
    return walls_.grown(inner, wanted);
}

} // namespace pitwright
