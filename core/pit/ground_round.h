#pragma once

#include "core/geometry/triangle_mesh.h"
#include "core/model/level_surface.h"

namespace pitwright {

/// A drawn excavation, which ends on the ground, with all the ground round it. Its own triangles
/// stay as they are.
TriangleMesh withGroundRound(const TriangleMesh& excavation, const Grid& grid,
                             const LevelSurface& ground);

} // namespace pitwright
