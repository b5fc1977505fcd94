#pragma once

#include "core/economics/valuation.h"

namespace pitwright {

/// Values single cells at any revenue factor, to the very digits of Valuation::cellValues.
class CellValuer {
public:
    explicit CellValuer(const Valuation& valuation);

    double operator()(std::size_t cell, double factor) const;

private:
    const Valuation& valuation_;
    // Only where rows share cells. Each holds a row plus 1, so that 0 ends a list.
    LargeArray<std::uint32_t> firstRowOfCell_;
    LargeArray<std::uint32_t> nextRow_;
};

} // namespace pitwright
