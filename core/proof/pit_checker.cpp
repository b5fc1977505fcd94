#include "core/proof/pit_checker.h"

#include "core/proof/pit_prover.h"

namespace pitwright {

Verdict checkPit(const Grid& grid, const BlockValues& values, const Rosette& rosette, int benches,
                 const GridSolution& solution, Extreme extreme, const SlopeField* field,
                 const PitRing* ring, const Progress& progress) {
    return PitProver(grid, rosette, benches, field)
        .check(values, solution, extreme, ring, progress);
}

} // namespace pitwright
