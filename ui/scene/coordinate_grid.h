#pragma once

#include "ui/scene/dug_surface.h"

#include <string>

namespace pitwright {

/// Lines of round eastings and northings, draped on the ground. They leave the pit's walls clear.
struct CoordinateGrid {
    struct Line {
        std::string label;
        std::vector<Point> points; ///< In a mesh's frame.
    };

    explicit CoordinateGrid(const DugSurface& surface);

    std::vector<Line> lines;
    Mesh mesh{Mesh::Kind::lines};
};

/// "7,654,800", with decimals only where it has them.
std::string axisLabel(double number);

} // namespace pitwright
