#pragma once

#include "core/io/drawings/layered_drawing.h"

namespace pitwright {

/// A DXF of any release, text or binary, with its blocks inserted. An entity of a block that is on
/// layer 0, or is inserted on a frozen layer, takes the layer of its insert. Throws Error.
LayeredDrawing readDxf(const std::filesystem::path& file);

} // namespace pitwright
