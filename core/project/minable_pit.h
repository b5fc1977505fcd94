#pragma once

#include "core/project/pipeline.h"
#include "core/slopes/precedence_pattern.h"

namespace pitwright {

/// Throws Error (a bad setting) for a width that cannot be enforced. Warns of one that may not be
/// what was meant. Does nothing with no width.
void reviewMinWidth(const BlockModel& model, const Limits& limits, bool hasSlopes,
                    std::vector<std::string>& warnings);

/// Replaces the result's pit, which is the optimum with no width, by the best that is found with
/// it, has that checked, and sets the bound. It is of no use if cancelled.
void enforceMinWidth(const Deposit& deposit, const PlacedLimits& limits, const BlockValues& values,
                     const PrecedencePattern& pattern, PitResult& result, const Progress& progress);

/// Such as "40, which takes 3 by 2 cells".
std::string minWidthInWords(const Grid& grid, double width);

/// Such as "within 0.25% of the best possible". It is rounded up.
std::string gapInWords(const PitResult::Bound& bound);

} // namespace pitwright
