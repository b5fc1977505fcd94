#include "core/geometry/boundary_rings.h"

namespace pitwright {

std::vector<BoundaryRing> traceBoundaries(std::span<const std::uint8_t> marked, int nx, int ny) {
    const auto indexOf = [&](int x, int y) { return static_cast<std::size_t>(y) * nx + x; };
    const auto isMarked = [&](int x, int y) {
        return x >= 0 && x < nx && y >= 0 && y < ny && marked[indexOf(x, y)] != 0;
    };
    const auto following = [&](const BoundaryEdge& edge) -> BoundaryEdge {
        const int aheadX = -edge.outY;
        const int aheadY = edge.outX;
        const int x = edge.x + aheadX;
        const int y = edge.y + aheadY;
        if (!isMarked(x, y)) {
            return {edge.x, edge.y, aheadX, aheadY};
        }
        if (!isMarked(x + edge.outX, y + edge.outY)) {
            return {x, y, edge.outX, edge.outY};
        }
        return {x + edge.outX, y + edge.outY, -aheadX, -aheadY};
    };

    // Every ring has an edge that faces south, so only those need be remembered.
    std::vector<bool> southTraced(marked.size());
    std::vector<BoundaryRing> rings;
    for (int y = 0; y < ny; ++y) {
        for (int x = 0; x < nx; ++x) {
            if (!isMarked(x, y) || isMarked(x, y - 1) || southTraced[indexOf(x, y)]) {
                continue;
            }
            BoundaryRing& ring = rings.emplace_back();
            for (BoundaryEdge edge{x, y, 0, -1};
                 edge.outY != -1 || !southTraced[indexOf(edge.x, edge.y)]; edge = following(edge)) {
                ring.push_back(edge);
                if (edge.outY == -1) {
                    southTraced[indexOf(edge.x, edge.y)] = true;
                }
            }
        }
    }
    return rings;
}

} // namespace pitwright
