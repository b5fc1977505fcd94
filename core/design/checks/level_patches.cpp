#include "core/design/checks/level_patches.h"

namespace pitwright {
namespace {

bool isLevel(const LinkedMesh& surface, LinkedMesh::Id triangle, const DesignSizes& sizes) {
    return surface.heightOf(triangle) < speckOf(sizes) &&
           surface.gradientOf(triangle).length() < sizes.grade / 10;
}

void growPatchFrom(LinkedMesh::Id first, const LinkedMesh& surface, const DesignSizes& sizes,
                   LevelPatches& all) {
    const auto number = static_cast<LinkedMesh::Id>(all.patches.size());
    LevelPatch& patch = all.patches.emplace_back(LevelPatch{{first}});
    all.patchOf[first] = number;
    const double elevation = surface.middleOf(first).z;
    for (std::size_t index = 0; index < patch.triangles.size(); ++index) {
        const LinkedMesh::Id triangle = patch.triangles[index];
        patch.area += surface.areaOf(triangle);
        for (LinkedMesh::Id edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
            const LinkedMesh::Id twin = surface.twinOf(edge);
            if (all.outerEdges.contains(edge)) {
                patch.lengthInTheOpen += (inPlan(surface.startOf(LinkedMesh::next(edge))) -
                                          inPlan(surface.startOf(edge)))
                                             .length();
            }
            if (twin == LinkedMesh::none || all.patchOf[twin / 3] == number) {
                continue;
            }
            if (isLevel(surface, twin / 3, sizes)) {
                all.patchOf[twin / 3] = number;
                patch.triangles.push_back(twin / 3);
            } else if (surface.middleOf(twin / 3).z < elevation - speckOf(sizes)) {
                patch.isABottom = false;
            } else {
                patch.toes.push_back(surface.startOf(edge));
            }
        }
    }
    patch.isABottom = patch.isABottom && patch.area > sizes.lift * speckOf(sizes);
}

} // namespace

Region footprintOf(const LinkedMesh& surface) {
    Region footprint;
    for (const std::vector<LinkedMesh::Id>& border : surface.borders()) {
        PlanPath& ring = footprint.rings.emplace_back();
        for (const LinkedMesh::Id edge : border) {
            ring.push_back(inPlan(surface.startOf(edge)));
        }
    }
    return footprint;
}

LevelPatches::LevelPatches(const LinkedMesh& surface, const DesignSizes& sizes)
    : patchOf(surface.triangleCount(), LinkedMesh::none) {
    const std::vector<std::vector<LinkedMesh::Id>> borders = surface.borders();
    const Region footprint = footprintOf(surface);
    for (std::size_t ring = 0; ring < borders.size(); ++ring) {
        if (areaWithin(footprint.rings[ring]) > 0) {
            outerEdges.insert(borders[ring].begin(), borders[ring].end());
        }
    }
    for (LinkedMesh::Id triangle = 0; triangle < surface.triangleCount(); ++triangle) {
        if (patchOf[triangle] == LinkedMesh::none && isLevel(surface, triangle, sizes)) {
            growPatchFrom(triangle, surface, sizes, *this);
        }
    }
}

bool LevelPatches::isOnOuterRim(LinkedMesh::Id triangle) const {
    const auto edge = outerEdges.lower_bound(3 * triangle);
    return edge != outerEdges.end() && *edge < 3 * triangle + 3;
}

} // namespace pitwright
