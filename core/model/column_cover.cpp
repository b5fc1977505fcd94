#include "core/model/column_cover.h"

#include "core/model/windings.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

std::vector<bool> columnsInside(const Grid& grid, const Polygon& polygon) {
    std::vector<bool> inside;
    for (const int winding : windingsOf(grid, polygon)) {
        inside.push_back(winding % 2 != 0);
    }
    return inside;
}

std::vector<bool> columnsCut(const Grid& grid, const Polygon& polygon) {
    // In cells. A line that is meant to follow block edges has been rounded.
    constexpr double graze = 1e-3;
    const GridFrame frame(grid);
    const auto cellsBetween = [&](double a, double b, int count) {
        const auto within = [count](double index) {
            return static_cast<int>(std::fmin(std::fmax(index, 0), count));
        };
        return std::pair{within(std::floor(std::min(a, b) + graze)),
                         within(std::ceil(std::max(a, b) - graze))};
    };
    std::vector<bool> cut(grid.columnCount());
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        const Point from = frame.fromWorld(polygon[corner]);
        const Point to = frame.fromWorld(polygon[(corner + 1) % polygon.size()]);
        const auto xAt = [&](double y, double ifLevel) {
            return from.y == to.y ? ifLevel
                                  : std::lerp(from.x, to.x,
                                              std::clamp((y - from.y) / (to.y - from.y), 0.0, 1.0));
        };
        for (auto [y, endY] = cellsBetween(from.y, to.y, grid.ny); y < endY; ++y) {
            for (auto [x, endX] =
                     cellsBetween(xAt(y + graze, from.x), xAt(y + 1 - graze, to.x), grid.nx);
                 x < endX; ++x) {
                cut[grid.column(x, y)] = true;
            }
        }
    }
    return cut;
}

} // namespace pitwright
