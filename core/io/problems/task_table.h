#pragma once

#include "core/selection/time_cost.h"

#include <filesystem>

namespace pitwright {

/// Reads a table with the columns task, min_duration, normal_duration, crash_cost and after, in any
/// order. `after` lists names parted by ; or |. Throws Error, naming the line.
TaskNetwork readTasks(const std::filesystem::path& file);

/// The names in an `after` cell.
std::vector<std::string> taskNamesIn(std::string after);

} // namespace pitwright
