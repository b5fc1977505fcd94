#include "core/model/polygon.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

std::vector<bool> columnsInside(const Grid& grid, const Polygon& polygon) {
    const GridFrame frame(grid);
    const auto firstCentreAfter = [](double position, int count) {
        return static_cast<int>(std::fmin(std::fmax(std::ceil(position - 0.5), 0), count));
    };
    // Each edge flips all that lies east of it, in the rows that it crosses.
    std::vector<bool> inside(grid.columnCount());
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        const Point from = frame.fromWorld(polygon[corner]);
        const Point to = frame.fromWorld(polygon[(corner + 1) % polygon.size()]);
        const int end = firstCentreAfter(std::max(from.y, to.y), grid.ny);
        for (int y = firstCentreAfter(std::min(from.y, to.y), grid.ny); y < end; ++y) {
            const double crossing = from.x + (to.x - from.x) * (y + 0.5 - from.y) / (to.y - from.y);
            if (const int x = firstCentreAfter(crossing, grid.nx); x < grid.nx) {
                inside[grid.column(x, y)].flip();
            }
        }
    }
    for (std::size_t column = 0; column < inside.size(); ++column) {
        inside[column] = inside[column] != (column % grid.nx > 0 && inside[column - 1]);
    }
    return inside;
}

} // namespace pitwright
