#include "core/pit/ground_round.h"

#include "core/geometry/face_index.h"
#include "core/geometry/triangulation.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

TriangleMesh withGroundRound(const TriangleMesh& excavation, const Grid& grid,
                             const LevelSurface& ground) {
    std::vector<Point> points = excavation.points;
    std::vector<Breakline> edges;
    for (const auto& [a, b, c] : excavation.triangles) {
        edges.insert(edges.end(), {{a, b}, {b, c}, {c, a}});
    }
    const FaceIndex faces(excavation);
    // A point just outside the rim would make a steep sliver with it.
    const auto isClearOfIt = [&](double x, double y) {
        return std::ranges::none_of(
            std::array{Point{0, 0}, Point{0.25, 0}, Point{-0.25, 0}, Point{0, 0.25},
                       Point{0, -0.25}},
            [&](Point step) {
                return faces.elevationAt(grid.toWorld(x + step.x, y + step.y, 0)).has_value();
            });
    };
    const auto add = [&](double x, double y) {
        if (const double level = ground.levelAt(x, y); !std::isnan(level) && isClearOfIt(x, y)) {
            points.push_back(grid.toWorld(x, y, level));
        }
    };
    for (int y = 0; y <= grid.ny; ++y) {
        for (int x = 0; x <= grid.nx; ++x) {
            add(x, y);
            add(x + 0.5, y + 0.5);
        }
    }
    Disagreements ignored;
    return triangulate(points, edges, ignored);
}

} // namespace pitwright
