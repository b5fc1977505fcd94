#pragma once

#include "core/model/grid.h"
#include "core/support/colour_ramp.h"

#include <array>
#include <cstdint>
#include <vector>

namespace pitwright {

/// Quads of four points each, or lines of two, with the light already in their colours. Positions
/// are measured from the grid's origin, so floats hold them.
struct Mesh {
    std::vector<std::array<float, 3>> points;
    std::vector<Colour> colours;

    void add(const Grid& grid, Point at, Colour colour) {
        points.push_back({static_cast<float>(at.x - grid.origin.x),
                          static_cast<float>(at.y - grid.origin.y),
                          static_cast<float>(at.z - grid.origin.z)});
        colours.push_back(colour);
    }
};

} // namespace pitwright
