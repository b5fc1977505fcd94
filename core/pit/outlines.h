#pragma once

#include "core/geometry/boundary_rings.h"
#include "core/model/ground.h"
#include "core/pit/pit.h"

#include <vector>

namespace pitwright {

enum class OutlineStyle {
    smooth,  ///< See smooth_ring.h.
    stepped, ///< Follows block edges exactly.
};

/// A closed line whose first point is not repeated. Seen from above, it runs anticlockwise round
/// mined ground and clockwise round a hole in it.
using Ring = std::vector<Point>;

/// In plan. A hole's is negative.
inline double signedAreaOf(const Ring& ring) {
    double twiceArea = 0;
    for (std::size_t index = 1; index + 1 < ring.size(); ++index) {
        twiceArea += (ring[index].x - ring[0].x) * (ring[index + 1].y - ring[0].y) -
                     (ring[index].y - ring[0].y) * (ring[index + 1].x - ring[0].x);
    }
    return twiceArea / 2;
}

/// Encloses the mined blocks of one bench, at the bench's floor, in world coordinates.
struct BenchOutline {
    int bench = 0;
    double elevation = 0;
    std::vector<Ring> rings;

    /// Where a ring passes between a mined cell and the one beside it.
    struct Crossing {
        BoundaryEdge edge;
        double position = 0.5; ///< 0 at the mined cell's centre, 1 at the other's.
    };
    std::vector<std::vector<Crossing>> crossings; ///< By ring.
};

/// Along block edges, at the floor of `bench`.
Ring steppedRing(const Grid& grid, const BoundaryRing& boundary, int bench);

struct Outlines {
    /// From the top down, leaving out benches where nothing is mined.
    std::vector<BenchOutline> benches;
    /// On the ground, round them all.
    std::vector<Ring> rim;
};

/// A bare list has blocks of no value above its ground, which the pit takes like any others.
Outlines outlinesOf(const BlockModel& model, const Ground& ground, const Pit& pit,
                    OutlineStyle style, bool enclosesListedAir = false);

} // namespace pitwright
