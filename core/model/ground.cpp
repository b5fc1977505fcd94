#include "core/model/ground.h"

namespace pitwright {

Ground findGround(const BlockModel& model, const std::function<bool(std::size_t)>& isWorthless) {
    const Grid& grid = model.grid;
    Ground ground{std::vector<Bench>(grid.columnCount()),
                  std::vector(grid.columnCount(), static_cast<Bench>(grid.nz))};
    std::vector<std::size_t> open(grid.columnCount());
    for (std::size_t column = 0; column < open.size(); ++column) {
        open[column] = column;
    }
    // Bench by bench, which is the order of the cells in memory.
    for (int z = grid.nz - 1; z >= 0; --z) {
        std::erase_if(open, [&](std::size_t column) {
            const std::size_t cell = grid.cell(column, z);
            const bool isAir =
                model.isListed(cell)
                    ? model.isListed(grid.cell(column, grid.nz - 1)) && isWorthless(cell)
                    : !model.isRock(cell);
            ground.top[column] = static_cast<Bench>(isAir ? z : z + 1);
            return !isAir;
        });
    }
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        Bench& base = ground.base[column];
        while (base < ground.top[column] && !model.isRock(grid.cell(column, base))) {
            ++base;
        }
    }
    return ground;
}

} // namespace pitwright
