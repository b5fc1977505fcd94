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

} // namespace pitwright
