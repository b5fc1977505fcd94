#include "core/economics/cell_valuer.h"

namespace pitwright {

CellValuer::CellValuer(const Valuation& valuation) : valuation_(valuation) {
    const BlockModel& model = valuation.model();
    if (model.boxes.empty()) {
        return;
    }
    firstRowOfCell_ = LargeArray<std::uint32_t>(model.grid.cellCount());
    nextRow_ = LargeArray<std::uint32_t>(model.table.rowCount);
    for (std::size_t row = nextRow_.size(); row-- > 0;) {
        if (const std::uint32_t cell = model.cellOf(row); cell != BlockModel::none) {
            nextRow_[row] = std::exchange(firstRowOfCell_[cell], row + 1);
        }
    }
}

double CellValuer::operator()(std::size_t cell, double factor) const {
    const BlockModel& model = valuation_.model();
    double money = 0;
    for (std::uint32_t after = nextRow_.empty() ? model.rowAt(cell) + 1 : firstRowOfCell_[cell];
         after != 0; after = nextRow_.empty() ? 0 : nextRow_[after - 1]) {
        money += valuation_.valueOf(after - 1, factor);
    }
    return model.fillAt(cell) > 0 ? money - valuation_.fillCost(cell) : money;
}

} // namespace pitwright
