#pragma once

#include "core/io/drawings/layered_drawing.h"

namespace pitwright {

// Surpac's files, text or binary. A .str lists northing before easting. All of this throws Error.

struct SurpacRecord {
    int string = 0; ///< 0 for a break between segments.
    Point place;
};

/// Every record after the axis line.
std::vector<SurpacRecord> readSurpacRecords(const std::filesystem::path& file);

/// A layer for each string number.
LayeredDrawing readSurpacLayers(const std::filesystem::path& file);

/// A .dtm's triangles, over the points of its .str, which is the one side file.
LayeredDrawing readSurpacSurface(const std::filesystem::path& file);

} // namespace pitwright
