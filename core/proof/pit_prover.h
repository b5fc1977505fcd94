#pragma once

#include "core/economics/block_values.h"
#include "core/proof/grid_solution.h"
#include "core/proof/rock_marks.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// checkPit, for any number of pits under the same slopes, from any threads.
class PitProver {
public:
    /// All must outlive it. `field` may be null.
    PitProver(const Grid& grid, const Rosette& rosette, int benches, const SlopeField* field);
    PitProver(const Grid& grid, const PrecedencePattern& pattern);

    Verdict check(const BlockValues& values, const GridSolution& solution, Extreme extreme,
                  const PitRing* ring, const Progress& progress) const;

    /// Only that it obeys the slopes. `inner`, unless it is empty, is known to. Of no use if
    /// cancelled.
    Verdict checkSlopes(std::span<const Bench> floors, std::span<const Bench> inner,
                        const Progress& progress) const;

private:
    ConeDefinition cone_;
    std::optional<RockMarks> rock_; ///< Only with zones.
};

} // namespace pitwright
