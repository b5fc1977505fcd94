#include "core/model/rows_of_cells.h"

#include "core/support/interruption.h"

namespace pitwright {

RowsOfCells::RowsOfCells(const BlockModel& model)
    : firstOfCell_(model.grid.cellCount()), next_(model.table.rowCount) {
    for (std::size_t row = next_.size(); row-- > 0;) {
        stopIfCancelledAt(row);
        if (const std::uint32_t cell = model.cellOf(row); cell != BlockModel::none) {
            next_[row] = std::exchange(firstOfCell_[cell], row + 1);
        }
    }
}

void RowsOfCells::list(std::size_t cell, std::vector<std::uint32_t>& rows) const {
    rows.clear();
    for (std::uint32_t after = firstOfCell_[cell]; after != 0; after = next_[after - 1]) {
        rows.push_back(after - 1);
    }
}

} // namespace pitwright
