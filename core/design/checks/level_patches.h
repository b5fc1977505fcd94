#pragma once

#include "core/design/site/design_sizes.h"
#include "core/geometry/linked_mesh.h"
#include "core/geometry/region.h"

#include <set>

namespace pitwright {

/// Level triangles that share edges: a berm, a floor or a flat road.
struct LevelPatch {
    std::vector<LinkedMesh::Id> triangles;
    std::vector<Point> toes; ///< The corners at which a face or a ramp rises from it.
    double area = 0;
    double lengthInTheOpen = 0; ///< Along the outer rim.
    bool isABottom = true;      ///< Nothing beside it is lower.
};

struct LevelPatches {
    LevelPatches(const LinkedMesh& surface, const DesignSizes& sizes);

    bool isOnOuterRim(LinkedMesh::Id triangle) const;

    std::vector<LevelPatch> patches;
    std::vector<LinkedMesh::Id> patchOf; ///< By triangle, or none.
    std::set<LinkedMesh::Id> outerEdges; ///< Not those round an island.
};

Region footprintOf(const LinkedMesh& surface);

/// A length that is lost in rounding.
inline double speckOf(const DesignSizes& sizes) {
    return sizes.lift / 500;
}

} // namespace pitwright
