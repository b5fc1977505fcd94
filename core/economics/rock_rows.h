#pragma once

#include "core/economics/row_inputs.h"
#include "core/model/block_model.h"

#include <algorithm>
#include <vector>

namespace pitwright {

/// It lies in a cell, and is not known to be air.
inline bool isRockRow(const BlockModel& model, const RowInputs& inputs, std::size_t row) {
    return model.cellOf(row) != BlockModel::none &&
           (inputs.airRows.empty() || !inputs.airRows[row]);
}

/// Of an even count, the upper of the middle two; and of none, 0.
inline double medianOf(std::vector<double> numbers) {
    const auto middle = numbers.begin() + std::ssize(numbers) / 2;
    std::ranges::nth_element(numbers, middle);
    return numbers.empty() ? 0 : *middle;
}

double medianOverRows(const std::vector<std::size_t>& rows, const auto& numberOf) {
    std::vector<double> numbers(rows.size());
    std::ranges::transform(rows, numbers.begin(), numberOf);
    return medianOf(std::move(numbers));
}

} // namespace pitwright
