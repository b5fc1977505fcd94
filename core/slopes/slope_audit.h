#pragma once

#include "core/slopes/precedence_pattern.h"
#include "core/support/progress.h"

#include <span>

namespace pitwright {

/// By column: the lowest mined block (grid.nz if none), and the highest unmined rock (-1 if none).
struct Walls {
    std::vector<Bench> lowestMined;
    std::vector<Bench> highestRock;
};

struct SlopeError {
    Degrees angle;
    /// The mined block at the foot of the worst line, if any is too steep.
    std::optional<CellIndex> place;
    /// With zones: the worst line, if it is a degree or more too steep.
    std::vector<Step> missedSteps;
};

/// The most by which a line from a mined block's centre, up to an unmined rock block's centre, is
/// steeper than the slopes allow; 0 if none is. Exact over every such pair. With zones, each cell
/// between the walls' ends counts as rock. If cancelled it stops short, and the result is of no
/// use.
SlopeError measureSlopeError(const Grid& grid, const PrecedencePattern& pattern, const Walls& walls,
                             const Progress& progress = Progress());

/// By column, in degrees: the steepest such line of up to 12 benches that starts or ends there.
std::vector<float> achievedAngles(const Grid& grid, const Walls& walls, Degrees flattest);

} // namespace pitwright
