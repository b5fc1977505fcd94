#pragma once

#include "core/io/drawings/layered_drawing.h"

namespace pitwright {

// Formats that have no layers. Both throw Error.

/// With z up.
LayeredDrawing readObjSurface(const std::filesystem::path& file);

/// A table with x, y and z named, or as its first three columns.
LayeredDrawing readPointTable(const std::filesystem::path& file);

} // namespace pitwright
