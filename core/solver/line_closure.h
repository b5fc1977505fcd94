#pragma once

#include "core/solver/forced_cells.h"

namespace pitwright {

/// Grows forced cells until no line in the zones leads out of them. This is for cells that no flow
/// decides: the air above the smallest pit, and what the largest must leave. Only lines with their
/// feet and tops in the given ranges are looked at. Stops short if cancelled.
void closeUnderLines(ForcedCells& cells, const SlopeArcs& arcs, CellRanges feet, CellRanges tops,
                     const Progress& progress);

} // namespace pitwright
