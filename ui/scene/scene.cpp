#include "ui/scene/scene.h"

namespace pitwright {
namespace {

using CellAndRow = std::pair<std::size_t, std::uint32_t>;

/// The stretch of a ray, in cells, that is inside the grid.
std::pair<double, double> stretchOfRay(const Grid& grid, Point from, Point direction) {
    double near = -HUGE_VAL;
    double far = HUGE_VAL;
    for (const auto& [start, rate, count] : {std::tuple{from.x, direction.x, grid.nx},
                                             {from.y, direction.y, grid.ny},
                                             {from.z, direction.z, grid.nz}}) {
        const auto [enter, leave] =
            std::minmax({-start / (rate + 1e-300), (count - start) / (rate + 1e-300)});
        near = std::max(near, enter);
        far = std::min(far, leave);
    }
    return {near, far};
}

std::optional<CellAndRow> blockDrawnAt(const Scene& scene, Point at) {
    const Excavation& excavation = *scene.terrain->excavation;
    const BlockModel& model = excavation.model();
    const Grid& grid = model.grid;
    CellIndex cell{std::min(int(at.x), grid.nx - 1), std::min(int(at.y), grid.ny - 1),
                   std::min(int(at.z), grid.nz - 1)};
    const std::size_t column = grid.column(cell.x, cell.y);
    std::optional<CellAndRow> found;
    if (scene.rock) {
        scene.rock->parts->forEachIn(cell, [&](const BlockPart& part) {
            if (part.holds(at) && scene.rock->chooses(part, column, cell.z)) {
                found = {part.cell, part.row};
            }
        });
    }
    const Look& look = scene.settings.look;
    const int floor = excavation.pit.floors[column];
    const int top = excavation.deposit->ground.top[column];
    const bool isOpaque = floor < top ? look.showsPit : look.showsGround && look.groundOpacity > 50;
    if (!found && isOpaque && at.z < scene.terrain->surface.levels.sample(at.x, at.y)) {
        // The smooth shell passes through some mined blocks. A wall stands for the rock behind it.
        cell.z = std::max(0, std::min({cell.z, floor - 1, top - 1}));
        if (const std::size_t rock = grid.cell(column, cell.z); model.isRock(rock)) {
            found = {rock, model.rowAt(rock)};
        }
    }
    return found;
}

} // namespace

bool Scene::isCutAway(Point at) const {
    if (!isCutOpen()) {
        return false;
    }
    const Point through = MeshFrame(terrain->surface.grid).fromWorld(slice->place.through.value());
    const Point ahead = slice->place.ahead();
    return (at.x - through.x) * ahead.x + (at.y - through.y) * ahead.y < 0;
}

std::optional<CellAndRow> Scene::blockAlong(Point from, Point direction) const {
    const MeshFrame frame(terrain->surface.grid);
    const Point start = frame.toCells(from);
    const Point way = frame.toCells(direction);
    const auto [near, far] = stretchOfRay(terrain->surface.grid, start, way);
    const double stride = 0.02 / std::hypot(way.x, way.y, way.z);
    for (std::int64_t step = 0; near + (double(step) + 0.5) * stride < far; ++step) {
        const double along = near + (double(step) + 0.5) * stride;
        const Point at{start.x + along * way.x, start.y + along * way.y, start.z + along * way.z};
        if (!isCutAway(frame.fromCells(at.x, at.y, at.z))) {
            if (const auto block = blockDrawnAt(*this, at)) {
                return block;
            }
        }
    }
    return std::nullopt;
}

} // namespace pitwright
