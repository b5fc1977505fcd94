#pragma once

#include "core/model/ground.h"
#include "core/model/topography.h"

#include <array>

namespace pitwright {

/// A surface through one level at the centre of each column.
///
/// A column is a fan of four triangles about its centre, and each corner has the mean level of the
/// columns that meet there. So it has no cracks or upright faces, and the volume under it is
/// exactly that of the columns.
class LevelSurface {
public:
    /// `levels` is by column, in benches above the origin; NaN where there is no surface.
    LevelSurface(const Grid& grid, std::vector<double> levels);

    const std::vector<double>& levels() const { return levels_; }

    /// One column's part of it.
    struct Fan {
        double middle = 0;
        std::array<double, 4> corners{};

        /// From 0 to 1 across the column.
        double levelAt(double x, double y) const;
    };
    Fan fanOf(int x, int y) const;
    /// At a position in cells. NaN off the surface; its edge counts as on it.
    double levelAt(double x, double y) const;
    /// Of the `chosen` columns. Triangles run anticlockwise, seen from above.
    TriangleMesh mesh(const std::vector<bool>& chosen) const;
    /// The same, but flat over each column, with upright faces between them.
    TriangleMesh steppedMesh(const std::vector<bool>& chosen) const;

private:
    double centre(int x, int y) const;
    double corner(int x, int y) const;

    Grid grid_;
    std::vector<double> levels_;
};

/// The topography where there is one, and otherwise the top of the rock.
LevelSurface groundSurface(const BlockModel& model, const Ground& ground);

} // namespace pitwright
