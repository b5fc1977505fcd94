#include "core/width/pushback_room.h"

namespace pitwright {

Floors withStripsTaken(const WidthSite& site, const WallClosure& walls, const Floors& floors,
                       const Floors& last) {
    return walls.grown(floors, site.roomAfter(floors).narrowCellsOf(deeperOf(last, floors)).low);
}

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
        if (wanted == floors) {
            break;
        }
        floors = repair.widened(repair.walls().grown(floors, wanted));
    }
    return floors;
}

} // namespace pitwright
