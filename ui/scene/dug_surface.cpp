#include "ui/scene/dug_surface.h"

#include "core/pit/dug_ground.h"
#include "core/pit/pit_shell.h"

namespace pitwright {
namespace {

ColumnField gradedFootprint(const Grid& grid, const std::vector<std::uint8_t>& footprint) {
    constexpr float margin = 0.03F;
    ColumnField inside = ColumnField(grid, footprint).blurred().blurred();
    for (int y = 0; y < grid.ny; ++y) {
        for (int x = 0; x < grid.nx; ++x) {
            float& share = inside.at(x, y);
            share = footprint[grid.column(x, y)] != 0
                        ? std::max(share, DugSurface::rimShare + margin)
                        : std::min(share, DugSurface::rimShare - margin);
        }
    }
    return inside;
}

std::optional<Point> bottomOf(const Grid& grid, const Ground& ground, const Pit& pit) {
    std::vector<std::size_t> deepest;
    int lowest = grid.nz;
    for (std::size_t column = 0; column < pit.floors.size(); ++column) {
        if (pit.floors[column] >= ground.top[column] || pit.floors[column] > lowest) {
            continue;
        }
        if (pit.floors[column] < lowest) {
            lowest = pit.floors[column];
            deepest.clear();
        }
        deepest.push_back(column);
    }
    if (deepest.empty()) {
        return std::nullopt;
    }
    Point mean;
    for (const std::size_t column : deepest) {
        mean.x += grid.indexOf(column).x / double(deepest.size());
        mean.y += grid.indexOf(column).y / double(deepest.size());
    }
    // The mean itself may lie between two floors.
    const CellIndex middle = grid.indexOf(std::ranges::min(deepest, {}, [&](std::size_t column) {
        return std::hypot(grid.indexOf(column).x - mean.x, grid.indexOf(column).y - mean.y);
    }));
    return Point{middle.x + 0.5, middle.y + 0.5, double(lowest)};
}

} // namespace

DugSurface::DugSurface(const Grid& ofGrid, std::shared_ptr<const Relief> ofRelief,
                       const Ground& ground, const Pit& pit)
    : grid(ofGrid), relief(std::move(ofRelief)),
      levels(grid, dugLevels(relief->levels(), ground, pit)), eased(levels.blurred().blurred()),
      inside(gradedFootprint(grid, footprintOf(ground, pit))), bottom(bottomOf(grid, ground, pit)) {
}

std::optional<Point> DugSurface::rimTowards(Degrees azimuth) const {
    if (!bottom) {
        return std::nullopt;
    }
    const Point way =
        MeshFrame(grid).toCells({std::sin(azimuth.radians()), std::cos(azimuth.radians())});
    const double stride = 0.2 / std::hypot(way.x, way.y);
    Point at = *bottom;
    for (;;) {
        const Point next{at.x + stride * way.x, at.y + stride * way.y};
        if (!isInPit(next.x, next.y) || std::isnan(levels.sample(next.x, next.y))) {
            return Point{at.x, at.y, levels.sample(at.x, at.y)};
        }
        at = next;
    }
}

} // namespace pitwright
