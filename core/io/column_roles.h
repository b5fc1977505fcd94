#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

// Finds columns by their usual names: in any case, in English, Spanish and Portuguese, and with or
// without a unit in brackets.
namespace pitwright {

using ColumnTriple = std::array<std::size_t, 3>;

std::optional<ColumnTriple> findCentroidColumns(const std::vector<std::string>& names);
std::optional<ColumnTriple> findSizeColumns(const std::vector<std::string>& names);

/// Empty if no column, or more than one, has a value's name.
std::optional<std::size_t> findValueColumn(const std::vector<std::string>& names);

/// The column that the user means by a name, or by a number from 1. Throws Error, listing the
/// columns, unless there is exactly one.
std::size_t chooseColumn(const std::vector<std::string>& names, const std::string& choice,
                         const std::filesystem::path& file);

} // namespace pitwright
