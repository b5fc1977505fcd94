#pragma once

#include "core/model/table.h"

namespace pitwright {

/// Turns marks such as -99 into NaN. With `marks`, those numbers are, in every column but the
/// coordinates. Without, a mark is a usual one that lies far below the rest of its column, or is
/// beyond 1e21 in size; the value column is left alone, and a warning tells what was found.
void replaceMissingMarks(Table& table, const std::optional<std::vector<double>>& marks,
                         const std::vector<std::size_t>& coordinates,
                         std::optional<std::size_t> value, std::vector<std::string>& warnings);

} // namespace pitwright
