#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace pitwright {

/// Red, green and blue.
using Colour = std::array<std::uint8_t, 3>;

inline Colour mix(Colour from, Colour to, double share) {
    Colour mixed;
    for (std::size_t channel = 0; channel < mixed.size(); ++channel) {
        mixed[channel] =
            static_cast<std::uint8_t>(from[channel] + (to[channel] - from[channel]) * share);
    }
    return mixed;
}

/// Viridis, whose steps look equal and survive colour blindness. `share` is from 0 to 1.
inline Colour rampColour(double share) {
    // The darkest eighth is left out: shading cannot be seen on it.
    constexpr std::array<Colour, 8> stops{{{71, 45, 123},
                                           {59, 82, 139},
                                           {44, 114, 142},
                                           {33, 145, 140},
                                           {40, 174, 128},
                                           {94, 201, 98},
                                           {173, 220, 48},
                                           {253, 231, 37}}};
    const double position = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    return mix(stops[below], stops[below + 1], position - static_cast<double>(below));
}

} // namespace pitwright
