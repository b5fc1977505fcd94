#pragma once

#include "core/economics/block_values.h"
#include "core/pit/pit.h"
#include "core/slopes/precedence_pattern.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// The optimal pit under each of a series of values, in which no cell's value ever falls. Each is
/// lowered from the last: see BlockValues::loweredTo.
///
/// Such pits nest. So the first and last are solved whole, and then each that is midway on just
/// the ring between two that are known; the halves run side by side. Each ring's answer is checked,
/// and a pit is proven only if those that bound it are. Pit::value is not set. Empty if cancelled.
std::optional<std::vector<Pit>> nestedPits(const Grid& grid, std::span<const BlockValues> series,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress = {});

} // namespace pitwright
