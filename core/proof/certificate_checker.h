#pragma once

#include "core/economics/block_values.h"
#include "core/proof/cone_definition.h"
#include "core/proof/grid_solution.h"
#include "core/support/progress.h"

namespace pitwright {

struct Certificate {
    const Grid& grid;
    const BlockValues& values;
    const GridSolution& solution; ///< Its floors are in the grid, and its steps in the cone.
    std::span<const StepDefinition> steps;
    Extreme extreme;
    const PitRing* ring;
    const Progress& progress;
};

/// The half of checkPit that reads the flow: that it runs along arcs, that it bounds every pit by
/// this one's value, and that it forces this pit to be the smallest or largest.
Verdict checkCertificate(const Certificate& certificate);

} // namespace pitwright
