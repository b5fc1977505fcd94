#pragma once

#include "core/slopes/precedence_pattern.h"

namespace pitwright {

/// Lowers each column's level until none is more than a step's rise above the level that the step
/// comes from. It sweeps whole rows with vector instructions, which beats a search when many
/// columns have changed. Levels that equal their `settled` ones have had their effect already.
void sweepLevels(const Grid& grid, std::span<const Step> steps, std::span<Bench> levels,
                 std::span<const Bench> settled);

} // namespace pitwright
