#pragma once

#include "core/width/width_repair.h"
#include "core/width/width_site.h"

namespace pitwright {

// An early pushback must leave room for those after it, up to the `last` pit. Each of these takes
// and gives a pit that obeys the slopes, and stops short if cancelled.

/// With the strips between it and the last pit that are too narrow to be mined later. It may then
/// lack its own width.
Floors withStripsTaken(const WidthSite& site, const WallClosure& walls, const Floors& floors,
                       const Floors& last);

/// Widened, and with the ridges and spurs that it would leave standing in the last pit where no
/// footprint fits. Such rock could never be mined, and nor could any that needs it.
Floors withRidgesTaken(const WidthSite& site, const WidthRepair& repair, Floors floors,
                       const Floors& last);

} // namespace pitwright
