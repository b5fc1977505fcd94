#pragma once

#include "core/design/roads/drawing_board.h"

namespace pitwright {

/// A design in plan, before it is cut to the ground.
struct Benches {
    std::vector<Region> toes;   ///< By lift: what is dug out at its foot.
    std::vector<Region> crests; ///< And at its top.

    /// Roughly: see ValueMap.
    double valueOn(const ValueMap& values) const;
};

/// Works downwards for the rock that must stay to hold the roads up, and then upwards for what is
/// dug: all that the lift below and the roads need, and what else of the guide can be worked and
/// driven out of. Each berm tapers into a ramp over one lift, as the face beside it does.
/// `inset` draws the guide's walls in, or out if it is negative.
Benches carve(const DrawingBoard& board, std::span<const Road> roads, double inset);

} // namespace pitwright
