#pragma once

#include "core/model/grid.h"
#include "core/slopes/rosette.h"

#include <span>

namespace pitwright {

/// The most by which a line from a mined block's centre, up to an unmined rock block's centre, is
/// steeper than the rosette allows; 0 if none is. Exact over every such pair.
///
/// Both spans are by column: the lowest mined block (grid.nz if none), and the highest unmined rock
/// (-1 if none).
Degrees measureSlopeError(const Grid& grid, const Rosette& rosette,
                          std::span<const Bench> lowestMined, std::span<const Bench> highestRock);

} // namespace pitwright
