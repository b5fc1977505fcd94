#pragma once

#include "core/schedule/schedule_problem.h"

#include <filesystem>

namespace pitwright {

/// The periods, discount rate and resources of a .cpit, by block id; not its values or precedence.
/// Throws Error, and refuses by name a lower limit, a negative amount and general constraints.
ScheduleProblem readMineLibSchedule(const std::filesystem::path& file, std::size_t blockCount);

} // namespace pitwright
