#pragma once

#include "core/model/block_model.h"

namespace pitwright {

/// All the rows in each cell, where a model itself keeps only the largest.
class RowsOfCells {
public:
    explicit RowsOfCells(const BlockModel& model);

    /// Replaces `rows`, in their order.
    void list(std::size_t cell, std::vector<std::uint32_t>& rows) const;

private:
    // Each holds a row plus 1, so that 0 ends a list.
    LargeArray<std::uint32_t> firstOfCell_;
    LargeArray<std::uint32_t> next_;
};

} // namespace pitwright
