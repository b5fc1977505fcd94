#pragma once

#include "core/width/width_repair.h"
#include "core/width/width_site.h"

namespace pitwright {

/// A pushback, widened, and with the ridges and spurs that it would leave standing in the `last`
/// pit where no footprint fits. No later pushback could mine such rock, or any that needs it. The
/// pit obeys the slopes. It stops short if cancelled.
Floors withRidgesTaken(const WidthSite& site, const WidthRepair& repair, Floors floors,
                       const Floors& last);

/// With the ore in any strip between it and the `last` pit that is too narrow to be mined later, by
/// the quick walls. The last pit has its width; this one may then lack it.
Floors withOreStripsTaken(const WidthSite& site, const BlockValues& values, const Floors& floors,
                          const Floors& last);

} // namespace pitwright
