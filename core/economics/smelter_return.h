#pragma once

#include "core/economics/valuation.h"

namespace pitwright {

// A net smelter return (NSR) is what a process earns from one ton as it lies, before loss and
// dilution: the payable product at its price, less royalty and selling cost.

/// The same for one product, and for each unit of its grade.
double returnForEachGrade(const RowInputs& inputs, std::size_t process, std::size_t product,
                          std::size_t row);
double smelterReturnBy(const RowInputs& inputs, std::size_t process, std::size_t row);
/// By the process that takes the row; or for waste, by the one that would do best with it. It is 0
/// where none may take it.
double smelterReturnOf(const RowInputs& inputs, std::size_t row);

} // namespace pitwright
