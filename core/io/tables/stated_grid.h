#pragma once

#include "core/io/tables/table_layout.h"
#include "core/model/inference/grid_inference.h"

namespace pitwright {

/// What a vendor's export says of its own grid.
struct StatedGrid {
    std::string format = "table";
    GridHints hints;
    /// Set where the centroids are measured in the grid's own turned frame: the grid that takes
    /// `hints.origin` there to its place in the world.
    std::optional<Grid> frame;
    std::optional<std::filesystem::path> sideFile = {}; ///< If one was read.
    bool coordinatesAreCorners = false;
    /// What the file says of where in a block its coordinates lie, if that is not understood.
    std::string unknownPlace = {};
};

/// The columns that statedGridOf reads.
bool describesTheGrid(const std::string& columnName);

/// From Datamine's columns, Leapfrog's preamble or the .txt beside it, or GSLIB's second line.
/// Throws Error for a tilted model.
StatedGrid statedGridOf(const Table& table, const TableLayout& layout);

[[noreturn]] void refuseTilted(const Location& place, const std::string& evidence);

} // namespace pitwright
