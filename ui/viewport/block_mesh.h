#pragma once

#include "ui/viewport/mesh.h"

#include <functional>

namespace pitwright {

/// The faces of the drawn cells that no other hides, which is many times fewer than whole cubes.
Mesh exposedFaces(const Grid& grid, const std::function<bool(std::size_t column, int z)>& isDrawn,
                  const std::function<Colour(std::size_t cell)>& colourOf);

} // namespace pitwright
