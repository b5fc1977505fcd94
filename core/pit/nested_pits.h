#pragma once

#include "core/economics/block_values.h"
#include "core/pit/pit.h"
#include "core/proof/grid_solution.h"
#include "core/slopes/precedence_pattern.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// The optimal pit under each of a series of values, in which no cell's value ever falls. Each is
/// lowered from the last: see BlockValues::loweredTo.
///
/// Such pits nest, and are found by the ring method of docs/algorithms.md. A pit is proven only if
/// those that bound its ring are. Pit::value is not set. Empty if cancelled.
std::optional<std::vector<Pit>> nestedPits(const Grid& grid, std::span<const BlockValues> series,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress = {});

/// Called with each pit's floors and the ring that it was found in, from many threads.
using ShellTest = std::function<bool(std::span<const Bench> floors, const PitRing& ring)>;

struct NestedPitsAttempt {
    /// If it was given up, these are only guesses, and some have no floors.
    std::vector<Pit> pits;
    bool isComplete = false;
};

/// The same, but given up as soon as one pit fails the test. It is quicker for an `earlier` attempt
/// under like slopes, which may be empty.
NestedPitsAttempt nestedPitsThatPass(const ShellTest& test, const NestedPitsAttempt& earlier,
                                     const Grid& grid, std::span<const BlockValues> series,
                                     const PrecedencePattern& pattern, Extreme extreme,
                                     const Progress& progress = {});

} // namespace pitwright
