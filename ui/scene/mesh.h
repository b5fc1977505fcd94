#pragma once

#include "core/model/grid.h"
#include "core/support/colour_ramp.h"

#include <array>
#include <cstdint>
#include <vector>

namespace pitwright {

/// Lines or triangles, with the light already in their colours. Positions are measured from the
/// grid's origin, so floats hold them.
struct Mesh {
    enum class Kind { lines = 2, triangles = 3 };

    Kind kind = Kind::triangles;
    std::vector<std::array<float, 3>> points;
    std::vector<Colour> colours;
    std::vector<std::int32_t> corners; ///< Of each line or triangle in turn.

    std::int32_t addPoint(Point at, Colour colour) {
        points.push_back({float(at.x), float(at.y), float(at.z)});
        colours.push_back(colour);
        return static_cast<std::int32_t>(points.size() - 1);
    }
    void addLine(Point from, Point to, Colour colour) {
        corners.push_back(addPoint(from, colour));
        corners.push_back(addPoint(to, colour));
    }
    void addTriangle(std::int32_t first, std::int32_t second, std::int32_t third) {
        corners.push_back(first);
        corners.push_back(second);
        corners.push_back(third);
    }
    void addQuad(const std::array<Point, 4>& round, Colour colour) {
        const auto first = static_cast<std::int32_t>(points.size());
        for (const Point& corner : round) {
            addPoint(corner, colour);
        }
        addTriangle(first, first + 1, first + 2);
        addTriangle(first, first + 2, first + 3);
    }
};

/// Between a mesh's positions, and those in cells or in the world.
class MeshFrame {
public:
    explicit MeshFrame(const Grid& grid)
        : origin_(grid.origin), alongX_(atZero(grid).toWorld(1, 0, 0)),
          alongY_(atZero(grid).toWorld(0, 1, 0)), benchHeight_(grid.blockSize.z),
          inCells_(atZero(grid)) {}

    Point fromCells(double x, double y, double z) const {
        return {x * alongX_.x + y * alongY_.x, x * alongX_.y + y * alongY_.y, z * benchHeight_};
    }
    Point toCells(Point at) const { return inCells_.fromWorld(at); }
    Point fromWorld(Point at) const {
        return {at.x - origin_.x, at.y - origin_.y, at.z - origin_.z};
    }
    Point toWorld(Point at) const { return {at.x + origin_.x, at.y + origin_.y, at.z + origin_.z}; }

private:
    static Grid atZero(Grid grid) {
        grid.origin = {};
        return grid;
    }

    Point origin_;
    Point alongX_;
    Point alongY_;
    double benchHeight_;
    GridFrame inCells_;
};

} // namespace pitwright
