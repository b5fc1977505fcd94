#pragma once

#include "ui/scene/dug_surface.h"

#include <functional>

// One column of a dug surface is a fan of four triangles about its centre, as in the export.
namespace pitwright {

/// From a column to its corners, anticlockwise.
inline constexpr std::array<std::pair<int, int>, 4> fanCorners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};

/// With the surface's fields there.
struct FanPoint {
    float x = 0;
    float y = 0;
    float level = 0;
    float eased = 0;
    float inside = 0;
};

using FanTriangle = std::array<FanPoint, 3>;

struct Fan {
    FanPoint centre;
    std::array<FanPoint, 4> corners;

    FanTriangle triangle(std::size_t turn) const {
        return {centre, corners[turn], corners[(turn + 1) % 4]};
    }
};

Fan fanAt(const DugSurface& surface, int x, int y);

/// The least and the most of `inside` over a column's fan.
std::pair<float, float> sharesInsideAround(const DugSurface& surface, int x, int y);

/// The line on which one of the fields has a value, if that crosses the triangle.
std::optional<std::pair<FanPoint, FanPoint>> crossingOf(const FanTriangle& triangle,
                                                        float FanPoint::*field, float value);

/// Visits up to three triangles that make it up, each wholly on one side of the rim.
void splitAtRim(const FanTriangle& triangle,
                const std::function<void(const FanTriangle& part, bool isInside)>& visit);

} // namespace pitwright
