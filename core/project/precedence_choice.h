#pragma once

#include "core/project/pipeline.h"

namespace pitwright {

/// Empty for the model's own precedence. Sets the result's slope and reach, and adds to its
/// warnings. Throws Error.
std::optional<PrecedencePattern> patternFor(const Deposit& deposit, const Slopes& slopes,
                                            PitResult& result,
                                            std::span<const Step> moreSteps = {});

/// With no economics to say which rows are air, the columns' usual names do.
std::optional<PrecedencePattern> patternFor(const BlockModel& model, const Slopes& slopes,
                                            PitResult& result,
                                            std::span<const Step> moreSteps = {});

/// Where zones meet, no reach short of the whole cone is sure to keep the error under a degree. So
/// an automatic one is tried, and while the pit is that much too steep, it is solved with a longer.
inline bool isRefined(const std::optional<PrecedencePattern>& pattern, const Slopes& slopes) {
    return pattern && pattern->zones && !slopes.benches;
}

inline bool reachesAllBenches(const Grid& grid, const PrecedencePattern& pattern) {
    return pattern.benches >= grid.nz - 1;
}

/// To the longest that any of the pattern's zones needs by itself, however rare; or if it is that
/// long already, to all benches.
void lengthenReach(const Grid& grid, PrecedencePattern& pattern, PitResult& result);

/// For a program that adds SlopeError::missedSteps to a pattern by itself.
inline constexpr int mostRefinements = 8;

} // namespace pitwright
