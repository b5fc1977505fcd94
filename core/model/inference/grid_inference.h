#pragma once

#include "core/model/inference/row_placement.h"

namespace pitwright {

/// What the user, or the file, says of the grid. Whatever is left out is inferred.
struct GridHints {
    std::optional<std::array<int, 3>> counts;
    std::optional<Point> blockSize; ///< Of the parents, where there are sub-blocks.
    std::optional<Point> origin;
    std::optional<Degrees> rotation;

    /// One cell of size 1 at the origin, but for what is given.
    Grid grid() const;
    /// With what is left out taken from `others`.
    GridHints over(const GridHints& others) const;
    /// Throws Error (a bad setting) for what Grid::requireValid refuses.
    void requireValid() const { grid().requireValid(); }

    bool operator==(const GridHints&) const = default;
};

/// Sets the model's grid from the centroids in its coordinate attributes, and places its rows.
/// Rows may be sparse, rounded, sub-blocked, in any order, and on a grid turned about the vertical.
/// The grid is the smallest one that holds them.
///
/// Throws Error, naming lines, for rows that overlap, and for a tilted model. Rows off the grid or
/// far from the rest are an error too; with `skipStrays`, a warning, while they are a minority.
void fitGridToCentroids(BlockModel& model, const GridHints& hints, bool skipStrays);

/// The same for coordinate attributes that hold whole indices, counted from `base`.
void fitGridToIndices(BlockModel& model, const GridHints& hints, int base, bool skipStrays);

} // namespace pitwright
