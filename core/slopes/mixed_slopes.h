#pragma once

#include "core/slopes/rosette.h"

#include <cstdint>
#include <span>

namespace pitwright {

/// Rock of one slope in a parent of several.
struct SlopeShare {
    std::uint8_t rosette = 0;
    double volume = 0;
};

/// Of `rosettes`, in order, those that govern such a parent: less the flattest while they are under
/// a twentieth of it together, and less any that another is nowhere steeper than. `shares` is
/// reordered.
std::vector<std::uint8_t> governingRosettes(std::vector<SlopeShare>& shares,
                                            std::span<const Rosette> rosettes);

/// In each direction, the flatter of the two.
Rosette lowerEnvelope(const Rosette& one, const Rosette& other);

} // namespace pitwright
