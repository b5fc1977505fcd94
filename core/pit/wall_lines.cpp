#include "core/pit/wall_lines.h"

#include "core/geometry/ring_cutting.h"

#include <cmath>

namespace pitwright {
namespace {

/// In benches. Ground this near to a line's level is at that level.
constexpr double levelRounding = 0.01;

/// Lengths are in cells, and the depth in benches.
constexpr Grazing grazingOfGround{.longestGap = 3, .deepestGap = 0.5, .shortestPart = 3};

/// The level up to which rock stands behind a point of an edge.
double topOfWall(const Grid& grid, const LevelSurface& ground, const BoundaryEdge& edge, Point at) {
    const int x = edge.x + edge.outX;
    const int y = edge.y + edge.outY;
    // The surface alone would not do: on a hillside it is held up by the rock that is mined.
    const double behind = grid.hasColumn(x, y) ? ground.levels()[grid.column(x, y)] : NAN;
    // Where the model ends, fmin passes over the NaN, so that the rock is taken to go on.
    return std::fmin(behind, ground.levelAt(at.x, at.y));
}

} // namespace

std::vector<PitLine> wallLinesOf(const PitLine& line,
                                 std::span<const BenchOutline::Crossing> crossings,
                                 OutlineStyle style, const Grid& grid, const LevelSurface& ground) {
    const bool isCrest = line.kind == PitLine::Kind::crest;
    const double level = line.bench.value() - (isCrest ? 0 : 1);
    // A crest may lie on the ground, but a toe needs some wall above it.
    const double lowestGround = isCrest ? level - levelRounding : level + levelRounding;
    std::vector<Point> ring;
    for (const auto& [edge, position] : crossings) {
        const Point at{edge.x + 0.5 + position * edge.outX, edge.y + 0.5 + position * edge.outY};
        const double top = topOfWall(grid, ground, edge, at);
        const double cover = std::isnan(top) ? -1 : top - lowestGround;
        if (style == OutlineStyle::smooth) {
            ring.push_back({at.x, at.y, cover});
        } else {
            // Both ends have the same cover, so a stepped line is only cut at a block's corner.
            for (const double along : {-0.5, 0.5}) {
                ring.push_back({at.x - along * edge.outY, at.y + along * edge.outX, cover});
            }
        }
    }
    const auto parts = partsAboveZero(ring, grazingOfGround);
    if (!parts) {
        return {line};
    }
    std::vector<PitLine> lines;
    for (const std::vector<Point>& part : *parts) {
        lines.push_back({line.kind, line.bench, line.elevation, {}, false});
        for (const Point& at : part) {
            const Point world = grid.toWorld(at.x, at.y, level);
            lines.back().ring.push_back({world.x, world.y, line.elevation});
        }
    }
    return lines;
}

} // namespace pitwright
