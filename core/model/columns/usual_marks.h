#pragma once

#include <optional>
#include <span>
#include <vector>

namespace pitwright {

// The numbers that programs write where they have none.

/// -99, -999 and their like.
std::span<const double> lowMarks();

/// The low marks, if the least of `numbers` is one and all that are not lie far above it.
std::vector<double> lowMarksIn(std::span<const double> numbers);

/// Where the greatest of `numbers` are 999, 9999 or their like, far above the rest: the least of
/// those.
std::optional<double> highMarkIn(std::span<const double> numbers);

} // namespace pitwright
