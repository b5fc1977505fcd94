#include "core/width/pushback_room.h"

namespace pitwright {

Floors withRidgesTaken(const WidthSite& site, const WidthRepair& repair, Floors floors,
                       const Floors& last) {
    const Floors everything(floors.size());
    floors = repair.widened(std::move(floors));
    while (!site.progress().cancelled()) {
        const auto ridges = site.roomAfter(floors).narrowCellsOf(everything);
        Floors wanted = floors;
        for (std::size_t column = 0; column < wanted.size(); ++column) {
            const Bench lowest =
                std::max({ridges.low[column], last[column], repair.deepest()[column]});
            if (lowest < ridges.high[column]) {
                wanted[column] = lowest;
            }
        }
        Floors wider = deeperOf(repair.widened(repair.walls().grown(floors, wanted)), floors);
        if (wider == floors) {
            break;
        }
        floors = std::move(wider);
    }
    return floors;
}

Floors withOreStripsTaken(const WidthSite& site, const BlockValues& values, const Floors& floors,
                          const Floors& last) {
    const auto strips = site.roomAfter(floors).narrowCellsOf(deeperOf(last, floors));
    Floors wanted = floors;
    for (std::size_t column = 0; column < wanted.size(); ++column) {
        for (int z = strips.high[column] - 1; z >= strips.low[column]; --z) {
            if (values[site.grid().cell(column, z)] > 0) {
                wanted[column] = static_cast<Bench>(z);
            }
        }
    }
    return site.quickWalls().grown(floors, wanted);
}

} // namespace pitwright
