#pragma once

#include "core/pit/limits.h"

namespace pitwright {

/// An area for each closed line of a drawing, named for the file. In a lease, a line inside another
/// is a hole, and is kept out of. Throws Error; also for an obstacle of several lines, since it is
/// not known whether they share its cost.
std::vector<LimitArea> readLimits(const std::filesystem::path& file, LimitArea::Kind kind,
                                  std::optional<double> cost = {});

} // namespace pitwright
