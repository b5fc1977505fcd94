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
    for (int z = std::ranges::min(narrow.low); z < grid.nz && !progress_.cancelled(); ++z) {
        for (std::size_t own = 0; own < floors.size(); ++own) {
            const bool wasNarrow = narrow.low[own] <= z && z < narrow.high[own];
            const bool isNew = floors[own] <= z && z < sound[own];
            if (!(wasNarrow || isNew) || z >= room_.tops[own] || coveredOn[own] == z) {
                continue;
            }
            const CellIndex at = grid.indexOf(own);
            const auto [placing, cost] =
                chooser.cheapestOver(at.x, at.y, [&](std::size_t column, int /*dx*/, int /*dy*/) {
                    return costToOpen(floors, column, z);
                });
            if (cost >= PlacingChooser::barred) {
                continue;
            }
            room_.forEachColumnOf(placing, [&](std::size_t column) {
                coveredOn[column] = z;
                if (z < std::min(room_.tops[column], floors[column])) {
                    floors[column] = static_cast<Bench>(z);
                }
            });
        }
        walls_.takeNeedsOfBench(z, sound, floors);
    }
    return floors;
}

/// The cells of rock that are in the way.
std::int64_t WidthRepair::costToOpen(const Floors& floors, std::size_t column, int z) const {
    if (z >= room_.tops[column]) {
        return 0;
    }
    if (z < deepest_[column] || z >= room_.before[column]) {
        return PlacingChooser::barred;
    }
    return std::max(std::min(floors[column], room_.tops[column]) - z, 0);
}

} // namespace pitwright
