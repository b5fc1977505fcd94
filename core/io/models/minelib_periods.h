#pragma once

#include "core/model/stated_schedule.h"

namespace pitwright {

/// Those of a .cpit. Throws Error, and refuses by name a lower limit, a negative amount and general
/// constraints.
StatedSchedule readMineLibPeriods(const std::filesystem::path& file, std::size_t blockCount);

} // namespace pitwright
