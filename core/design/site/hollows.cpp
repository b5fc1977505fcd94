#include "core/design/site/hollows.h"

#include <algorithm>
#include <queue>

namespace pitwright {

std::vector<float> hollowDepthsOf(const Grid& grid, std::span<const double> levels) {
    // Water comes in from the sides, over the lowest ground first.
    using Shore = std::pair<double, std::size_t>;
    std::priority_queue<Shore, std::vector<Shore>, std::greater<>> shores;
    std::vector<float> depths(levels.size(), -1);
    const auto flood = [&](int x, int y, double water) {
        if (grid.hasColumn(x, y) && depths[grid.column(x, y)] < 0) {
            const std::size_t column = grid.column(x, y);
            depths[column] = float(std::max(water - levels[column], 0.0));
            shores.emplace(std::max(water, levels[column]), column);
        }
    };
    for (int along = 0; along < std::max(grid.nx, grid.ny); ++along) {
        for (const auto& [x, y] :
             {std::pair{along, 0}, {along, grid.ny - 1}, {0, along}, {grid.nx - 1, along}}) {
            flood(x, y, -Grid::maxBenches);
        }
    }
    while (!shores.empty()) {
        const auto [water, column] = shores.top();
        shores.pop();
        const CellIndex at = grid.indexOf(column);
        for (const int step : {-1, 1}) {
            flood(at.x + step, at.y, water);
            flood(at.x, at.y + step, water);
        }
    }
    return depths;
}

} // namespace pitwright
