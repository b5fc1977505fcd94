#include "core/project/deposit_ground.h"

namespace pitwright {
namespace {

/// By cell: whether a row in it is not known to be air.
std::vector<bool> cellsWithRock(const BlockModel& model, const std::vector<bool>& airRows) {
    std::vector<bool> hasRock(model.grid.cellCount());
    for (std::size_t row = 0; row < model.table.rowCount; ++row) {
        if (model.cellOf(row) != BlockModel::none && !airRows[row]) {
            hasRock[model.cellOf(row)] = true;
        }
    }
    return hasRock;
}

} // namespace

Ground groundOf(const Valuation& valuation, const BlockValues& values) {
    const BlockModel& model = valuation.model();
    const RowInputs& inputs = valuation.inputs();
    Ground ground = findGround(model, [&](std::size_t cell) {
        return !inputs.weighsEachRow && values.money()[cell] == 0;
    });
    ground.airRows = inputs.airRows;
    if (ground.airRows.empty()) {
        return ground;
    }
    const std::vector<bool> hasRock = cellsWithRock(model, ground.airRows);
    const auto isAir = [&](std::size_t cell) { return !hasRock[cell] && model.fillAt(cell) == 0; };
    for (std::size_t column = 0; column < ground.top.size(); ++column) {
        Bench& top = ground.top[column];
        while (top > 0 && isAir(model.grid.cell(column, top - 1))) {
            --top;
        }
        ground.base[column] = std::min(ground.base[column], top);
    }
    return ground;
}

} // namespace pitwright
