#include "core/model/windings.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

std::vector<int> windingsOf(const Grid& grid, const Polygon& ring) {
    const GridFrame frame(grid);
    const auto firstCentreAfter = [](double position, int count) {
        return static_cast<int>(std::fmin(std::fmax(std::ceil(position - 0.5), 0), count));
    };
    // Each edge counts for all that lies east of it, in the rows that it crosses.
    std::vector<int> windings(grid.columnCount());
    for (std::size_t corner = 0; corner < ring.size(); ++corner) {
        const Point from = frame.fromWorld(ring[corner]);
        const Point to = frame.fromWorld(ring[(corner + 1) % ring.size()]);
        const int end = firstCentreAfter(std::max(from.y, to.y), grid.ny);
        for (int y = firstCentreAfter(std::min(from.y, to.y), grid.ny); y < end; ++y) {
            const double crossing = from.x + (to.x - from.x) * (y + 0.5 - from.y) / (to.y - from.y);
            if (const int x = firstCentreAfter(crossing, grid.nx); x < grid.nx) {
                windings[grid.column(x, y)] += from.y < to.y ? 1 : -1;
            }
        }
    }
    for (std::size_t column = 0; column < windings.size(); ++column) {
        windings[column] += column % grid.nx > 0 ? windings[column - 1] : 0;
    }
    return windings;
}

} // namespace pitwright
