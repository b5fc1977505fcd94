#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace pitwright {

// Finds columns by their usual names: in any case, in English, Spanish and Portuguese, and with or
// without a unit in brackets.

using ColumnTriple = std::array<std::size_t, 3>;

std::optional<ColumnTriple> findCentroidColumns(const std::vector<std::string>& names);
std::optional<ColumnTriple> findIndexColumns(const std::vector<std::string>& names);
std::optional<ColumnTriple> findSizeColumns(const std::vector<std::string>& names);

enum class ColumnRole { value, density, tonnes, rock };

/// Empty if no column, or more than one, has such a name.
std::optional<std::size_t> findColumn(const std::vector<std::string>& names, ColumnRole role);
/// `usualNames` are in lower case, and parted by spaces.
std::optional<std::size_t> onlyColumnCalled(const std::vector<std::string>& names,
                                            std::string_view usualNames);

/// What a name has in brackets, in lower case.
std::string unitOfColumn(std::string_view name);

/// The symbol of the metal that a column's name starts with, such as "Au"; or empty.
std::string metalOfColumn(std::string_view name);

/// The column that the user means by a name, or by a number from 1. Throws Error, listing the
/// columns, unless there is exactly one.
std::size_t chooseColumn(const std::vector<std::string>& names, const std::string& choice,
                         const std::filesystem::path& file);

} // namespace pitwright
