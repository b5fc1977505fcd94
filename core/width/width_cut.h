#pragma once

#include "core/economics/block_values.h"
#include "core/width/width_repair.h"

namespace pitwright {

/// What makes one round of the search differ from another.
struct CutVariation {
    int benches = 2; ///< How far each floor may sink.
    /// Footprints lean this way, in hundredths. Their sizes sum to under 100.
    int leanX = 0;
    int leanY = 0;
    /// If so, mined ore may be tied to a footprint that is not yet open. The cut may then be worth
    /// less, but it can move a floor sideways.
    bool isBold = false;
};

/// A pit near `floors` that is likely to be better, and nearly always has its width. Empty if
/// cancelled.
///
/// Which footprint covers a cell is the choice that makes the problem hard. So each cell of ore is
/// tied to one, and earns only if all of that one is mined. What is left is a maximum closure,
/// which weighs every widening and trimming together, with the waste that they share.
///
/// Only what lies below `kept` is decided. `lines` are true arcs besides the listed ones, in order
/// of their tails.
std::optional<Floors> bestCutNear(const Floors& floors, const Floors& kept,
                                  const WidthRepair& repair, const BlockValues& values,
                                  std::span<const CellArc> lines, const CutVariation& variation,
                                  const Progress& progress);

} // namespace pitwright
