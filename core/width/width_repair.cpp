#include "core/width/width_repair.h"

#include <algorithm>

namespace pitwright {

Floors trimmedToWidth(const WorkingRoom& room, const WallClosure& walls, Floors floors,
                      const Progress& progress, std::vector<CellArc>* broken) {
    // Long lines are slow to search for, so they wait until the listed steps have done all they
    // can.
    const WallClosure quick(walls.arcs(), WallClosure::Lines::listed, progress);
    for (Floors sound = floors; !progress.cancelled();) {
        if (const auto narrow = room.narrowCellsOf(floors); !narrow.isEmpty) {
            // In a rough plan the pit before may break a line itself, and must still be kept.
            floors = deeperOf(quick.shrunk(floors, narrow.high), room.before);
        } else if (floors != sound && walls.arcs().rule() != nullptr) {
            floors = walls.shrunk(sound, floors, broken);
            sound = floors;
        } else {
            break;
        }
    }
    return floors;
}

WidthRepair::WidthRepair(const WorkingRoom& room, const WallClosure& walls, const Floors& allowed,
                         const Progress& progress)
    : room_(room), walls_(walls), progress_(progress), deepest_(trimmed(allowed)) {}

Floors WidthRepair::trimmed(Floors floors, std::vector<CellArc>* broken) const {
    return trimmedToWidth(room_, walls_, std::move(floors), progress_, broken);
}

Floors WidthRepair::widened(Floors floors, std::vector<CellArc>* broken) const {
    floors = shallowerOf(std::move(floors), deepest_);
    while (!progress_.cancelled()) {
        const auto narrow = room_.narrowCellsOf(floors);
        if (narrow.isEmpty) {
            break;
        }
        const Floors wider = widenedByLists(floors, narrow);
        // Only the quick walls, which list other steps upwards than downwards, can come to this.
        if (wider == floors) {
            return trimmed(std::move(floors), broken);
        }
        floors = walls_.grown(floors, wider, broken);
    }
    return floors;
}

/// From the bottom up, since the cone of one footprint gives width to much that is above it.
Floors WidthRepair::widenedByLists(const Floors& sound,
                                   const WorkingRoom::NarrowCells& narrow) const {
    const Grid& grid = room_.grid;
    Floors floors = sound;
    PlacingChooser chooser(room_);
    std::vector<int> coveredOn(floors.size(), -1);
    const auto cover = [&](int x, int y, int z) {
        const auto costOf = [&](std::size_t column, int /*dx*/, int /*dy*/) -> std::int64_t {
            if (z >= room_.tops[column]) {
                return 0;
            }
            if (z < deepest_[column] || z >= room_.before[column]) {
                return PlacingChooser::barred;
            }
            return std::max(std::min(floors[column], room_.tops[column]) - z, 0);
        };
        const auto [placing, cost] = chooser.cheapestOver(x, y, costOf);
        if (cost >= PlacingChooser::barred) {
            return;
        }
        room_.forEachColumnOf(placing, [&](std::size_t column) {
            coveredOn[column] = z;
            if (z < room_.tops[column] && z < floors[column]) {
                floors[column] = static_cast<Bench>(z);
            }
        });
    };
    const auto isNew = [&](std::size_t column, int z) {
        return floors[column] <= z && z < sound[column];
    };
    const auto isLeft = [&](std::size_t column, int z) { return z < floors[column]; };
    const auto take = [&](std::size_t column, int z) { floors[column] = static_cast<Bench>(z); };
    for (int z = std::ranges::min(narrow.low); z < grid.nz && !progress_.cancelled(); ++z) {
        for (int y = 0; y < grid.ny; ++y) {
            for (int x = 0; x < grid.nx; ++x) {
                const std::size_t column = grid.column(x, y);
                const bool wasNarrow = narrow.low[column] <= z && z < narrow.high[column];
                if ((wasNarrow || isNew(column, z)) && z < room_.tops[column] &&
                    coveredOn[column] != z) {
                    cover(x, y, z);
                }
            }
        }
        for (int y = 0; y < grid.ny; ++y) {
            for (int x = 0; x < grid.nx; ++x) {
                if (isNew(grid.column(x, y), z)) {
                    walls_.forEachNeedThat({x, y, z}, isLeft, take);
                }
            }
        }
    }
    return floors;
}

} // namespace pitwright
