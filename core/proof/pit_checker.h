#pragma once

#include "core/economics/block_values.h"
#include "core/proof/grid_solution.h"
#include "core/slopes/rosette.h"
#include "core/slopes/slope_field.h"
#include "core/support/progress.h"

namespace pitwright {

/// Proves, or refutes, that `solution` obeys the slopes up to `benches`, is worth what it says, is
/// optimal by its flow, and is the smallest or largest such pit.
///
/// It shares no code with the solver or the pattern builder. It works from the definition of
/// precedence, and trusts a step of the solution only after finding it inside the cone. With a
/// `field`, it works out for itself which cells each step binds, and tests every line up to
/// `benches`. With a `ring`, whose own pits must obey the slopes, the proof is only that no pit in
/// the ring is better. Once cancelled, it proves nothing.
Verdict checkPit(const Grid& grid, const BlockValues& values, const Rosette& rosette, int benches,
                 const GridSolution& solution, Extreme extreme, const SlopeField* field = nullptr,
                 const PitRing* ring = nullptr, const Progress& progress = Progress());

} // namespace pitwright
