#pragma once

#include "core/proof/pit_prover.h"

namespace pitwright {

/// All that a pit of minable width must obey, but for its slopes.
struct WidthTerms {
    const Grid& grid;
    const BlockValues& values;
    std::span<const Bench> tops;        ///< By column: one bench above the highest rock.
    std::span<const Bench> allowedFrom; ///< By column, or empty: the lowest bench to be mined.
    double width = 0;
};

struct WidthClaim {
    std::span<const Bench> floors;
    /// The pit at the end of the pushback before, which has passed this check; or empty.
    std::span<const Bench> before;
    std::optional<Amount> value;
};

/// Confirms that a pit obeys its slopes and limits, is worth what is claimed, and holds the pit
/// before; and that each cell of rock that it adds lies, on its bench, in a rectangle of at least
/// the width that holds only added cells, air, and what is beyond the grid's sides.
///
/// It works from those definitions, and shares no code with the search. It says nothing of whether
/// a better pit exists. Once cancelled, it confirms nothing.
Verdict checkMinablePit(const PitProver& slopes, const WidthTerms& terms, const WidthClaim& claim,
                        const Progress& progress = Progress());

} // namespace pitwright
