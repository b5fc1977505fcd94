#pragma once

#include "core/pit/mined_shares.h"
#include "core/project/pit_as_problem.h"
#include "core/project/study/fixed_phases.h"
#include "core/schedule/pushback_schedule.h"

namespace pitwright {

/// A fixed pit, ready to be scheduled. A vertex is what one phase takes of one cell. It needs the
/// cell's earlier parts, and what the same or an earlier phase takes of the cells in its cone.
class PhasesAsProblem {
public:
    /// It refers to `fixed`.
    explicit PhasesAsProblem(const FixedPhases& fixed);

    PushbackBenches benches() const;
    Pit pitAfter(int period, std::span<const Period> periods) const;

    PitAsProblem pit;

private:
    const FixedPhases& fixed_;
    std::vector<std::size_t> phases_; ///< By vertex. A cell's vertices lie together, in order.
    std::vector<bool> isCut_;         ///< By cell, in any phase; or empty.
    std::vector<Piece> cutPieces_;    ///< Of the whole pit, in those cells.
};

} // namespace pitwright
