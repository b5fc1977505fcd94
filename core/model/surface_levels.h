#pragma once

#include "core/geometry/triangle_mesh.h"
#include "core/model/block_model.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace pitwright {

/// A surface's height, in benches above the grid's origin, at evenly spaced samples in each column.
/// NaN where it has none.
struct SurfaceLevels {
    SurfaceLevels(const Grid& grid, int samplesAlongAColumn);

    float& at(int x, int y) { return levels[std::size_t(y) * width + x]; }
    float at(int x, int y) const { return levels[std::size_t(y) * width + x]; }
    /// Of a sample, along either axis, in cells.
    double placeOf(int sample) const { return (sample + 0.5) / perSide; }

    /// The first and last samples under a box, along axis 0 or 1, in the column at `index`.
    std::pair<int, int> spanUnder(const RowBox& box, std::size_t axis, int index) const;

    // At a position in cells, within the grid.
    float nearest(double x, double y) const { return at(int(x * perSide), int(y * perSide)); }
    double interpolated(double x, double y) const;

    int perSide;
    int width;
    int depth;
    std::vector<float> levels;
};

/// The two differ where a surface overlaps itself.
struct SampledSurface {
    SampledSurface(const Grid& grid, const TriangleMesh& surface, int samplesAlongAColumn);

    SurfaceLevels highest;
    SurfaceLevels lowest;
};

} // namespace pitwright
