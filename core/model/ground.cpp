#include "core/model/ground.h"

namespace pitwright {

Ground findGround(const BlockModel& model, std::span<const double> moneyByCell) {
    const Grid& grid = model.grid;
    const bool listsAir = model.table.rowCount == grid.cellCount();
    Ground ground{std::vector<Bench>(grid.columnCount()), std::vector<Bench>(grid.columnCount())};
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        const auto isAir = [&](int z) {
            const std::size_t cell = grid.cell(column, z);
            return listsAir ? moneyByCell[cell] == 0 : !model.isListed(cell);
        };
        int top = grid.nz;
        while (top > 0 && isAir(top - 1)) {
            --top;
        }
        int base = 0;
        while (!listsAir && base < top && isAir(base)) {
            ++base;
        }
        ground.base[column] = static_cast<Bench>(base);
        ground.top[column] = static_cast<Bench>(top);
    }
    return ground;
}

} // namespace pitwright
