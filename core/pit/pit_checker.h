#pragma once

#include "core/economics/block_values.h"
#include "core/pit/grid_solution.h"
#include "core/slopes/rosette.h"

namespace pitwright {

/// Proves, or refutes, that `solution` obeys the slopes up to `benches`, is worth what it says, is
/// optimal by its flow, and is the smallest or largest such pit.
///
/// It shares no code with the solver or the pattern builder. It works from the definition of
/// precedence, and trusts a step of the solution only after finding it inside the cone.
Verdict checkPit(const Grid& grid, const BlockValues& values, const Rosette& rosette, int benches,
                 const GridSolution& solution, Extreme extreme);

} // namespace pitwright
