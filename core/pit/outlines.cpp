#include "core/pit/outlines.h"

#include "core/geometry/smooth_ring.h"
#include "core/model/level_surface.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace pitwright {
namespace {

/// Where a bench's smooth outline crosses each of its boundary edges.
using Crossings = std::unordered_map<std::size_t, double>;

std::size_t keyOf(const Grid& grid, const BoundaryEdge& edge) {
    return grid.column(edge.x, edge.y) * 9 + (edge.outX + 1) * 3 + (edge.outY + 1);
}

Ring smoothRing(const Grid& grid, const BoundaryRing& boundary, int bench, const Crossings& above,
                const Crossings& needed, Crossings& here) {
    // Two benches can only cross where they share an edge, as on a wall steeper than one block.
    constexpr double clearance = 1e-4;
    std::vector<double> nearest(boundary.size());
    std::vector<double> furthest(boundary.size(), 1);
    for (std::size_t edge = 0; edge < boundary.size(); ++edge) {
        if (const auto below = needed.find(keyOf(grid, boundary[edge])); below != needed.end()) {
            nearest[edge] = below->second;
        }
        if (const auto shared = above.find(keyOf(grid, boundary[edge])); shared != above.end()) {
            furthest[edge] = shared->second * (1 - clearance);
        }
    }
    const SmoothRing smooth(boundary, std::move(nearest), std::move(furthest));
    for (std::size_t edge = 0; edge < boundary.size(); ++edge) {
        here[keyOf(grid, boundary[edge])] = smooth.position(edge);
    }
    Ring ring;
    for (const Eigen::Vector2d& vertex : smooth.vertices()) {
        ring.push_back(grid.toWorld(vertex.x(), vertex.y(), bench));
    }
    return ring;
}

/// A ring of a few blocks would be squeezed to a speck by a corner that is rounded off above it.
Crossings roomForSmallRings(const Grid& grid,
                            const std::vector<std::vector<BoundaryRing>>& benches) {
    constexpr std::size_t fewEdges = 12;
    Crossings needed;
    for (const std::vector<BoundaryRing>& bench : benches) {
        for (const BoundaryRing& ring : bench) {
            if (ring.size() <= fewEdges) {
                for (const BoundaryEdge& edge : ring) {
                    needed[keyOf(grid, edge)] = 0.5;
                }
            }
        }
    }
    return needed;
}

/// It keeps a point for each edge, so that it can follow the ground.
Ring rimRing(const Grid& grid, const LevelSurface& ground, const BoundaryRing& boundary,
             OutlineStyle style, const Crossings& outermost) {
    Ring ring;
    for (const BoundaryEdge& edge : boundary) {
        // A smooth rim crosses each edge where the outermost bench does, and so encloses them all.
        const bool isSmooth = style == OutlineStyle::smooth;
        const auto crossing = outermost.find(keyOf(grid, edge));
        const double out = crossing != outermost.end() ? crossing->second : 0.5;
        const double back = isSmooth ? 0 : 0.5;
        const double x = edge.x + 0.5 + out * edge.outX + back * edge.outY;
        const double y = edge.y + 0.5 + out * edge.outY - back * edge.outX;
        double level = ground.levelAt(x, y);
        if (std::isnan(level)) {
            level = ground.levelAt(edge.x + 0.5, edge.y + 0.5);
        }
        ring.push_back(grid.toWorld(x, y, std::isnan(level) ? grid.nz : level));
    }
    return ring;
}

} // namespace

Ring steppedRing(const Grid& grid, const BoundaryRing& boundary, int bench) {
    Ring ring;
    const BoundaryEdge* previous = &boundary.back();
    for (const BoundaryEdge& edge : boundary) {
        if (edge.outX != previous->outX || edge.outY != previous->outY) {
            ring.push_back(grid.toWorld(edge.x + 0.5 * (1 + edge.outX + edge.outY),
                                        edge.y + 0.5 * (1 + edge.outY - edge.outX), bench));
        }
        previous = &edge;
    }
    return ring;
}

Outlines outlinesOf(const BlockModel& model, const Ground& ground, const Pit& pit,
                    OutlineStyle style, bool enclosesListedAir) {
    const Grid& grid = model.grid;
    Outlines outlines;
    std::vector<std::uint8_t> footprint(grid.columnCount());
    Crossings outermost;
    std::vector<std::uint8_t> mined(grid.columnCount());
    std::vector<std::vector<BoundaryRing>> boundaries(grid.nz);
    for (int bench = std::ranges::min(pit.floors); bench < grid.nz; ++bench) {
        for (std::size_t column = 0; column < mined.size(); ++column) {
            mined[column] =
                pit.mines(model, column, bench) && (enclosesListedAir || bench < ground.top[column])
                    ? 1
                    : 0;
            if (mined[column] != 0 && bench < ground.top[column]) {
                footprint[column] = 1;
            }
        }
        boundaries[bench] = traceBoundaries(mined, grid.nx, grid.ny);
    }
    const Crossings needed = roomForSmallRings(grid, boundaries);
    Crossings above;
    for (int bench = grid.nz - 1; bench >= 0; --bench) {
        BenchOutline outline{bench, grid.floorElevation(bench), {}};
        Crossings here;
        for (const BoundaryRing& boundary : boundaries[bench]) {
            outline.rings.push_back(style == OutlineStyle::stepped
                                        ? steppedRing(grid, boundary, bench)
                                        : smoothRing(grid, boundary, bench, above, needed, here));
            auto& crossings = outline.crossings.emplace_back();
            for (const BoundaryEdge& edge : boundary) {
                crossings.push_back(
                    {edge, style == OutlineStyle::stepped ? 0.5 : here.at(keyOf(grid, edge))});
            }
        }
        for (const auto& [edge, position] : here) {
            outermost[edge] = std::max(outermost[edge], position);
        }
        above = std::move(here);
        if (!outline.rings.empty()) {
            outlines.benches.push_back(std::move(outline));
        }
    }
    const LevelSurface surface = groundSurface(model, ground);
    for (const BoundaryRing& boundary : traceBoundaries(footprint, grid.nx, grid.ny)) {
        outlines.rim.push_back(rimRing(grid, surface, boundary, style, outermost));
    }
    return outlines;
}

} // namespace pitwright
