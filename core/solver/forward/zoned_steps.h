#pragma once

#include "core/slopes/zoned_precedence.h"
#include "core/solver/cones/active_region.h"
#include "core/support/progress.h"

#include <deque>

namespace pitwright {

/// For each cell of a region, the steps that bind it. Cells whose surroundings are alike share one
/// list.
class ZonedSteps {
public:
    /// Incomplete if cancelled.
    ZonedSteps(const Grid& grid, const PrecedencePattern& pattern, const ActiveRegion& region,
               const Progress& progress);

    /// Indices into the pattern's steps.
    std::span<const std::uint16_t> of(Vertex vertex) const { return lists_[vertex]; }

private:
    std::vector<std::span<const std::uint16_t>> lists_;
    std::vector<std::deque<std::vector<std::uint16_t>>> storage_; ///< By row of columns.
};

} // namespace pitwright
