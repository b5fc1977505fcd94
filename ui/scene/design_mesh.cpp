#include "ui/scene/design_mesh.h"

#include "core/geometry/face_index.h"
#include "core/model/level_surface.h"
#include "core/pit/ground_round.h"
#include "ui/scene/light.h"

namespace pitwright {
namespace {

constexpr Colour roadColour{240, 170, 70};

std::array<Point, 3> cornersOf(const TriangleMesh& mesh,
                               const std::array<std::uint32_t, 3>& triangle) {
    return {mesh.points[triangle[0]], mesh.points[triangle[1]], mesh.points[triangle[2]]};
}

Point middleOf(const std::array<Point, 3>& corners) {
    const auto& [a, b, c] = corners;
    return {(a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3, (a.z + b.z + c.z) / 3};
}

Point normalOf(const std::array<Point, 3>& corners) {
    const auto& [a, b, c] = corners;
    const Point u{b.x - a.x, b.y - a.y, b.z - a.z};
    const Point v{c.x - a.x, c.y - a.y, c.z - a.z};
    return {u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z, u.x * v.y - u.y * v.x};
}

void addGroundRound(Terrain& terrain, const PitDesign& design) {
    const DugSurface& surface = terrain.surface;
    const MeshFrame frame(surface.grid);
    const TriangleMesh whole =
        withGroundRound(design.surface, surface.grid, {surface.grid, surface.relief->levels()});
    const FaceIndex dug(design.surface);
    std::vector<std::int32_t> added(whole.points.size(), -1);
    for (const auto& triangle : whole.triangles) {
        const Point middle = middleOf(cornersOf(whole, triangle));
        const Point inCells = frame.toCells(frame.fromWorld(middle));
        if (dug.elevationAt(middle) ||
            std::isnan(surface.relief->field().sample(inCells.x, inCells.y))) {
            continue;
        }
        for (const std::uint32_t corner : triangle) {
            if (added[corner] < 0) {
                const Point place = frame.fromWorld(whole.points[corner]);
                const Point cells = frame.toCells(place);
                added[corner] = terrain.ground.addPoint(
                    place, surface.relief->colourAt(
                               std::clamp(int(std::lround(cells.x)), 0, surface.grid.nx),
                               std::clamp(int(std::lround(cells.y)), 0, surface.grid.ny)));
            }
            terrain.ground.corners.push_back(added[corner]);
        }
    }
}

} // namespace

void addDesign(Terrain& terrain, const PitDesign& design,
               const std::function<Colour(int, int)>& wallColourOf, Colour rimColour) {
    const Grid& grid = terrain.surface.grid;
    const MeshFrame frame(grid);
    for (const auto& triangle : design.surface.triangles) {
        const std::array<Point, 3> corners = cornersOf(design.surface, triangle);
        const Point normal = normalOf(corners);
        const double slope = std::hypot(normal.x, normal.y) / normal.z;
        const Point cells = frame.toCells(frame.fromWorld(middleOf(corners)));
        const Colour own = slope > 0.005 && slope < design.steepestDrive
                               ? roadColour
                               : wallColourOf(std::clamp(int(cells.x), 0, grid.nx - 1),
                                              std::clamp(int(cells.y), 0, grid.ny - 1));
        for (const Point& corner : corners) {
            terrain.walls.corners.push_back(
                terrain.walls.addPoint(frame.fromWorld(corner), shaded(own, lightOn(normal))));
        }
    }
    for (const PitLine& line : design.lines) {
        if (line.kind != PitLine::Kind::crest && line.kind != PitLine::Kind::rim) {
            continue;
        }
        const bool isRim = line.kind == PitLine::Kind::rim;
        const std::vector<Point> path = line.path();
        for (std::size_t index = 1; index < path.size(); ++index) {
            (isRim ? terrain.rim : terrain.benchLines)
                .addLine(frame.fromWorld(path[index - 1]), frame.fromWorld(path[index]),
                         isRim ? rimColour : shaded(plainWall, 0.5));
        }
    }
    addGroundRound(terrain, design);
}

} // namespace pitwright
