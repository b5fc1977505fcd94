#pragma once

#include "core/model/ground.h"
#include "ui/viewport/mesh.h"

namespace pitwright {

/// The ground's steps, smoothed into hills for the picture. It has a height at each corner of the
/// columns, in benches.
class Relief {
public:
    Relief(const Grid& grid, const Ground& ground);

    /// The height at which to draw a lattice point: those on the ground follow the hills.
    double place(CellIndex corner) const;

    /// Tinted by height and lit from the north-west, like a map.
    Colour colourAt(int x, int y) const { return colours_[at(x, y)]; }

private:
    std::size_t at(int x, int y) const { return static_cast<std::size_t>(y) * (grid_.nx + 1) + x; }
    float heightNear(int x, int y, float otherwise) const;
    void smooth();
    void paint();

    Grid grid_;
    std::vector<float> heights_; ///< Negative where no column touches the corner.
    std::vector<Bench> lowestTops_;
    std::vector<Colour> colours_;
};

/// How brightly a vertical face is lit, from the way that it looks in the grid.
double lightOnWall(int outX, int outY);

} // namespace pitwright
