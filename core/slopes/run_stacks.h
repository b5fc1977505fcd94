#pragma once

#include "core/slopes/zone_rule.h"

#include <array>

namespace pitwright {

/// Tests one step from many benches of a column at once, with vector instructions. Each cell has a
/// byte for its flattest run, rounded up, so a line that passes must still be put to the rule.
class RunStacks {
public:
    static constexpr int lanes = 16;

    explicit RunStacks(const ZoneRule& rule);

    /// Bit n is set if the line from n benches above the foot may be allowed this run. The line
    /// from the foot must be in the grid. A bit for one that leaves it means nothing.
    unsigned mayRun(const CellIndex& foot, const Step& step, double run) const;

private:
    const Grid& grid_;
    double runOfUnit_;
    LargeArray<std::uint8_t> halfRuns_; ///< By column, and then bench.
};

} // namespace pitwright
