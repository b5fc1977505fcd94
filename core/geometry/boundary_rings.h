#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace pitwright {

/// One side of a marked cell that faces an unmarked one.
struct BoundaryEdge {
    int x = 0;
    int y = 0;
    int outX = 0; ///< With outY, the unit step to the unmarked cell.
    int outY = 0;
};

/// Edges in order, with the marked cells on the left: anticlockwise round an island, clockwise
/// round a hole.
using BoundaryRing = std::vector<BoundaryEdge>;

/// `marked` is nx by ny, x fastest. Cells that meet only at a corner count as apart.
std::vector<BoundaryRing> traceBoundaries(std::span<const std::uint8_t> marked, int nx, int ny);

} // namespace pitwright
