#pragma once

#include "core/design/checks/design_check.h"
#include "core/design/site/asked_walls.h"
#include "core/geometry/linked_mesh.h"

namespace pitwright {

/// The face angle of each triangle; and in sections up from every toe, the bench height, the berm
/// width and the inter-ramp angle. They read the triangles alone, which are in the site's plan.
std::vector<DesignCheck> checkWalls(const LinkedMesh& surface, const DesignSite& site,
                                    const DesignSizes& sizes, const AskedWalls& asked);

} // namespace pitwright
