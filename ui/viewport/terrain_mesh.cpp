#include "ui/viewport/terrain_mesh.h"

#include "core/pit/surface.h"
#include "ui/viewport/relief.h"

#include <algorithm>

namespace pitwright {
namespace {

bool isLevel(const Face& face) {
    return face.corners[0].z == face.corners[2].z;
}

double lightOnFace(const Face& face) {
    const auto& [first, second, third, fourth] = face.corners;
    if (!isLevel(face)) {
        return lightOnWall(second.y - first.y, first.x - second.x);
    }
    // From above no walls are seen, so the benches alternate in tone.
    return face.part == Face::Part::pit && face.bench % 2 != 0 ? 0.92 : 1;
}

} // namespace

std::pair<Mesh, Mesh> terrainMeshes(const Deposit& deposit, const Relief& relief, const Pit& pit,
                                    const Colouring& colouring) {
    constexpr Colour cutRock{168, 156, 140};
    const Grid& grid = deposit.model().grid;

    const bool isSection = grid.nx == 1 || grid.ny == 1;
    Mesh ground;
    Mesh walls;
    const std::vector<Face> faces = minedGround(grid, deposit.ground, pit);
    for (Mesh* mesh : {&ground, &walls}) {
        mesh->points.reserve(4 * faces.size());
        mesh->colours.reserve(4 * faces.size());
    }
    for (const Face& face : faces) {
        const bool isFlat = isLevel(face);
        if (face.part == Face::Part::ground && !isFlat) {
            continue; // Smoothing closes up the ground's risers.
        }
        const Colour rock = face.part == Face::Part::pit || isSection
                                ? colouring.ofCell(face.cell)
                                : shaded(cutRock, face.bench % 2 == 0 ? 1 : 0.96);
        const Colour lit = shaded(rock, lightOnFace(face));
        // Darkening the foot of each wall sets the benches apart.
        const Colour foot = !isFlat && face.part == Face::Part::pit ? shaded(lit, 0.85) : lit;
        for (const CellIndex& corner : face.corners) {
            (face.part == Face::Part::pit ? walls : ground)
                .add(grid, grid.toWorld(corner.x, corner.y, relief.place(corner)),
                     face.part == Face::Part::ground ? relief.colourAt(corner.x, corner.y)
                     : corner.z == face.corners[0].z ? foot
                                                     : lit);
        }
    }
    return {std::move(ground), std::move(walls)};
}

} // namespace pitwright
