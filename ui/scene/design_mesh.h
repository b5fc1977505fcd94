#pragma once

#include "core/design/pit_design.h"
#include "ui/scene/terrain.h"

namespace pitwright {

/// Adds a design's own triangles and lines to a terrain, with the ground round them.
/// `wallColourOf` takes a column's x and y.
void addDesign(Terrain& terrain, const PitDesign& design,
               const std::function<Colour(int, int)>& wallColourOf, Colour rimColour);

} // namespace pitwright
