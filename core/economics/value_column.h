#pragma once

#include "core/economics/input_reader.h"
#include "core/economics/row_inputs.h"

namespace pitwright {

/// By row: what the model's value column makes the rock below the ground worth. Throws Error for a
/// column that is absent or has gaps.
SharedNumbers valuesFromColumn(InputReader& reader, const RowInputs& inputs, Ton ton);

} // namespace pitwright
