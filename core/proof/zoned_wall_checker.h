#pragma once

#include "core/proof/grid_solution.h"
#include "core/proof/rock_marks.h"
#include "core/support/progress.h"

namespace pitwright {

/// Confirms that no line of any length within the reach binds a mined cell to one that is left.
/// With a ring, whose own pits are sound, only its cells are looked at. Of no use if cancelled.
///
/// Most lines need no test. Those between two patches of columns travel as a bundle, and if even
/// the weakest rock round the bundle cannot carry a line far enough, that line does not bind.
Verdict checkZonedWalls(const RockMarks& rock, std::span<const Bench> floors, const PitRing* ring,
                        const Progress& progress);

} // namespace pitwright
