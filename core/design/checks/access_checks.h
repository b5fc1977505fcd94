#pragma once

#include "core/design/checks/design_check.h"
#include "core/design/site/design_sizes.h"
#include "core/geometry/linked_mesh.h"
#include "core/geometry/region.h"

namespace pitwright {

/// The width of each bottom; and with a ramp, the width and grade of the roads, and that each
/// bottom has a way out. The centre lines, from the foot up, say only where to drive: all is
/// measured on the triangles. A road that joins another comes after it.
std::vector<DesignCheck> checkAccess(const LinkedMesh& surface,
                                     std::span<const std::vector<Point>> centreLines,
                                     const DesignSizes& sizes);

/// The area that is dug where limits forbid it.
DesignCheck checkLimits(const LinkedMesh& surface, const Region& forbidden,
                        const DesignSizes& sizes);

} // namespace pitwright
