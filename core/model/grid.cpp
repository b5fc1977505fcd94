#include "core/model/grid.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include "core/support/runtime.h"
#include <cmath>

namespace pitwright {

CellIndex Grid::indexOf(std::size_t cell) const {
    const std::size_t row = cell / nx;
    return {static_cast<int>(cell % nx), static_cast<int>(row % ny), static_cast<int>(row / ny)};
}

std::size_t Grid::columnOf(std::size_t cell) const {
    return cell % columnCount();
}

Point Grid::toWorld(double x, double y, double z) const {
    double east = x * blockSize.x;
    double north = y * blockSize.y;
    if (rotation.value != 0) {
        const double sine = std::sin(rotation.radians());
        const double cosine = std::cos(rotation.radians());
        const double turnedEast = east * cosine + north * sine;
        north = north * cosine - east * sine;
        east = turnedEast;
    }
    return {origin.x + east, origin.y + north, origin.z + z * blockSize.z};
}

std::pair<Point, Point> Grid::extent() const {
    Point low = origin;
    Point high = toWorld(0, 0, nz);
    for (const Point& corner : {toWorld(nx, 0, 0), toWorld(0, ny, 0), toWorld(nx, ny, 0)}) {
        low = {std::min(low.x, corner.x), std::min(low.y, corner.y), low.z};
        high = {std::max(high.x, corner.x), std::max(high.y, corner.y), high.z};
    }
    return {low, high};
}

GridFrame::GridFrame(const Grid& grid)
    : origin_(grid.origin), size_(grid.blockSize), sine_(std::sin(grid.rotation.radians())),
      cosine_(std::cos(grid.rotation.radians())) {}

double Grid::distance(int dx, int dy) const {
    const double alongX = dx * blockSize.x;
    const double alongY = dy * blockSize.y;
    return std::sqrt(alongX * alongX + alongY * alongY);
}

Degrees Grid::azimuth(int dx, int dy) const {
    return Degrees::fromRadians(std::atan2(dx * blockSize.x, dy * blockSize.y)) + rotation;
}

void Grid::requireValid() const {
    if (nx < 1 || ny < 1 || nz < 1) {
        throw Error::badSetting(fmt::format(
            "a grid of {} x {} x {} has no cells: each count must be 1 or more", nx, ny, nz));
    }
    if (nx > maxCellsAlongSide || ny > maxCellsAlongSide || nz > maxBenches ||
        cellCount() > maxCells) {
        throw Error::badSetting(fmt::format(
            "a grid of {} x {} x {} is too large: the limits are {} cells along a side, {} benches "
            "and {} cells in all",
            nx, ny, nz, grouped(maxCellsAlongSide), grouped(maxBenches), grouped(maxCells)));
    }
    // Linux would lend the memory, and kill the program when it was used.
    if (constexpr std::size_t leastBytesForACell = 16;
        cellCount() > memoryLimit() / leastBytesForACell) {
        throw Error::badSetting(fmt::format("there is not enough memory for a grid of {} x {} x "
                                            "{}: it needs over {} MB, and there are {}",
                                            nx, ny, nz,
                                            grouped(double(cellCount() * leastBytesForACell >> 20)),
                                            grouped(double(memoryLimit() >> 20))));
    }
    for (const double size : {blockSize.x, blockSize.y, blockSize.z}) {
        if (!(size >= 1e-6 && size <= 1e6)) {
            throw Error::badSetting(
                fmt::format("a block size of {} is not from 0.000001 to 1,000,000", size));
        }
    }
    for (const double corner : {origin.x, origin.y, origin.z}) {
        if (!(std::abs(corner) <= 1e12)) {
            throw Error::badSetting(fmt::format("{} is not a usable origin", corner));
        }
    }
}

} // namespace pitwright
