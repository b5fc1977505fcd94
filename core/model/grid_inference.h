#pragma once

#include "core/model/block_model.h"

namespace pitwright {

/// What the user says of the grid. Whatever is left out is inferred.
struct GridHints {
    std::optional<std::array<int, 3>> counts;
    std::optional<Point> blockSize;
    std::optional<Point> origin;

    /// One cell of size 1 at the origin, but for what is given.
    Grid grid() const;

    /// Throws Error (a bad setting) for what Grid::requireValid refuses.
    void requireValid() const { grid().requireValid(); }

    bool operator==(const GridHints&) const = default;
};

/// Sets the model's grid from the centroids in its coordinate attributes, and places its rows.
/// Rows may be sparse, rounded and in any order. The grid is the smallest one that holds them.
///
/// Throws Error, naming a line, for rows off the grid, in one cell, or so far out that the grid
/// would be vast. Sub-blocked and rotated models end in one of these errors, never in a wrong grid.
void fitGridToCentroids(BlockModel& model, const GridHints& hints);

/// Throws Error, naming the most remote row, if `counts` would make a grid out of all proportion
/// to the rows. `positions` are each row's coordinates or indices.
void requireModestGrid(const Table& table, const std::array<double, 3>& counts,
                       const std::array<std::span<const double>, 3>& positions);

} // namespace pitwright
