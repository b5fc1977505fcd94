#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace pitwright {

/// If the file is of a known kind that is not read as text: its name, and what to export instead.
std::optional<std::string> refusalOfForeignFormat(const std::filesystem::path& file,
                                                  std::string_view firstBytes);

} // namespace pitwright
