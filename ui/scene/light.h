#pragma once

#include "core/geometry/point.h"
#include "core/support/colour_ramp.h"

#include <cmath>

namespace pitwright {

inline Colour shaded(Colour colour, double light) {
    for (std::uint8_t& channel : colour) {
        channel = static_cast<std::uint8_t>(std::min(channel * light, 255.0));
    }
    return colour;
}

/// On a face that looks along `normal`: about 1 if it is level. The sun is in the west-south-west,
/// so that the walls which the first view faces are lit and those beside them are told apart.
inline double lightOn(Point normal) {
    constexpr Point toSun{-0.58, -0.2, 0.79};
    const double length =
        std::sqrt(normal.x * normal.x + normal.y * normal.y + normal.z * normal.z) + 1e-30;
    const double facing = (normal.x * toSun.x + normal.y * toSun.y + normal.z * toSun.z) / length;
    return 0.5 + 0.12 * normal.z / length + 0.44 * std::max(facing, -0.1);
}

} // namespace pitwright
