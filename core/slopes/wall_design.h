#pragma once

#include "core/support/degrees.h"

namespace pitwright {

/// A wall as it is built, from which follows the one angle that an optimiser needs.
struct WallDesign {
    double height = 0;
    double benchHeight = 0;
    Degrees faceAngle;
    double bermWidth = 0;
    int ramps = 0; ///< The times that a ramp crosses the wall. Each adds its width.
    double rampWidth = 0;

    /// From toe to toe, between ramps.
    Degrees interRampAngle() const;
    /// From the lowest toe to the highest crest, so with one berm fewer than there are benches.
    Degrees overallAngle() const;
};

} // namespace pitwright
