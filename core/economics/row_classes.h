#pragma once

#include "core/economics/input_reader.h"
#include "core/economics/valuation.h"

namespace pitwright {

/// Fills in the inputs' classes. Throws Error for classes that make no sense, or no column.
void classifyRows(InputReader& reader, const ResourceClasses& classes, RowInputs& inputs);

/// Of values that are mapped to no class, and of rock with none that would otherwise be ore.
std::vector<Doubt> doubtsOfClasses(const Valuation& valuation);

} // namespace pitwright
