#pragma once

#include "core/geometry/point.h"
#include "core/support/degrees.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace pitwright {

/// A bench number, 0 at the bottom. Narrow, so that a vector instruction takes many columns.
using Bench = std::int16_t;

/// From a cell to one that it needs.
struct CellArc {
    std::uint32_t tail = 0;
    std::uint32_t head = 0;
};

struct CellIndex {
    int x = 0;
    int y = 0;
    int z = 0;
};

/// A regular lattice of cells, numbered x fastest, then y, then z from the bottom. A column is the
/// stack of cells at one x and y; it has the number of its bottom cell.
struct Grid {
    static constexpr int maxCellsAlongSide = 65'535;
    static constexpr int maxBenches = 8'000; ///< Leaves room to add and subtract Bench values.
    static constexpr std::size_t maxCells = 2'000'000'000;

    int nx = 0;
    int ny = 0;
    int nz = 0;
    Point blockSize{1, 1, 1};
    Point origin;     ///< The corner of the first cell.
    Degrees rotation; ///< The azimuth of the grid's y axis: clockwise from north, about the origin.

    std::size_t columnCount() const { return static_cast<std::size_t>(nx) * ny; }
    std::size_t cellCount() const { return columnCount() * nz; }
    std::size_t column(int x, int y) const { return static_cast<std::size_t>(y) * nx + x; }
    std::size_t cell(std::size_t column, int z) const { return columnCount() * z + column; }
    std::size_t cell(int x, int y, int z) const { return cell(column(x, y), z); }
    bool hasColumn(int x, int y) const { return x >= 0 && x < nx && y >= 0 && y < ny; }
    CellIndex indexOf(std::size_t cell) const;
    std::size_t columnOf(std::size_t cell) const;
    double cellVolume() const { return blockSize.x * blockSize.y * blockSize.z; }

    /// From a position counted in cells from the origin, so that a cell's centre is at +0.5.
    Point toWorld(double x, double y, double z) const;
    Point centre(CellIndex cell) const { return toWorld(cell.x + 0.5, cell.y + 0.5, cell.z + 0.5); }
    double floorElevation(int bench) const { return origin.z + bench * blockSize.z; }

    /// The corners of the smallest box along the world's axes that holds the grid.
    std::pair<Point, Point> extent() const;

    /// The horizontal length and true azimuth of a step of whole cells.
    double distance(int dx, int dy) const;
    Degrees azimuth(int dx, int dy) const;

    /// Throws Error (a bad setting) unless counts and sizes are positive and within the limits.
    void requireValid() const;
};

/// The reverse of Grid::toWorld, for many points.
class GridFrame {
public:
    explicit GridFrame(const Grid& grid);

    Point fromWorld(Point at) const {
        const double east = at.x - origin_.x;
        const double north = at.y - origin_.y;
        return {(east * cosine_ - north * sine_) / size_.x,
                (north * cosine_ + east * sine_) / size_.y, (at.z - origin_.z) / size_.z};
    }

private:
    Point origin_;
    Point size_;
    double sine_;
    double cosine_;
};

} // namespace pitwright
