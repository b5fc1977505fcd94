#include "ui/viewport/terrain_mesh.h"

#include "core/pit/surface.h"
#include "ui/viewport/relief.h"

#include <tbb/parallel_for.h>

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

class TerrainMesher {
public:
    TerrainMesher(const Grid& grid, const Relief& relief, const Colouring& colouring)
        : grid_(grid), relief_(relief), colouring_(colouring) {
        Grid atZero = grid;
        atZero.origin = {};
        alongX_ = atZero.toWorld(1, 0, 0);
        alongY_ = atZero.toWorld(0, 1, 0);
    }

    void addFace(const Face& face, Mesh& ground, Mesh& walls) const {
        constexpr Colour cutRock{168, 156, 140};
        if (face.part == Face::Part::ground) {
            // Smoothing closes up the ground's risers.
            if (isLevel(face)) {
                for (const CellIndex& corner : face.corners) {
                    addCorner(ground, corner, relief_.colourAt(corner.x, corner.y));
                }
            }
            return;
        }
        const bool isPit = face.part == Face::Part::pit;
        const bool isSection = grid_.nx == 1 || grid_.ny == 1;
        const Colour rock = isPit || isSection ? colouring_.ofCell(face.cell)
                                               : shaded(cutRock, face.bench % 2 == 0 ? 1 : 0.96);
        const Colour lit = shaded(rock, lightOnFace(face));
        // Darkening the foot of each wall sets the benches apart.
        const Colour foot = isPit && !isLevel(face) ? shaded(lit, 0.85) : lit;
        for (const CellIndex& corner : face.corners) {
            addCorner(isPit ? walls : ground, corner, corner.z == face.corners[0].z ? foot : lit);
        }
    }

private:
    void addCorner(Mesh& mesh, const CellIndex& corner, Colour colour) const {
        mesh.points.push_back({static_cast<float>(corner.x * alongX_.x + corner.y * alongY_.x),
                               static_cast<float>(corner.x * alongX_.y + corner.y * alongY_.y),
                               static_cast<float>(relief_.place(corner) * grid_.blockSize.z)});
        mesh.colours.push_back(colour);
    }

    const Grid& grid_;
    const Relief& relief_;
    const Colouring& colouring_;
    // One cell along each of the grid's axes.
    Point alongX_;
    Point alongY_;
};

Mesh joinedMeshes(const std::vector<Mesh>& parts) {
    std::size_t count = 0;
    for (const Mesh& part : parts) {
        count += part.points.size();
    }
    Mesh whole;
    whole.points.reserve(count);
    whole.colours.reserve(count);
    for (const Mesh& part : parts) {
        whole.points.insert(whole.points.end(), part.points.begin(), part.points.end());
        whole.colours.insert(whole.colours.end(), part.colours.begin(), part.colours.end());
    }
    return whole;
}

} // namespace

std::pair<Mesh, Mesh> terrainMeshes(const Deposit& deposit, const Relief& relief, const Pit& pit,
                                    const Colouring& colouring) {
    // So few that a strip's faces stay in the cache.
    constexpr int rowsInStrip = 4;
    const Grid& grid = deposit.model().grid;
    const TerrainMesher mesher(grid, relief, colouring);
    const int strips = (grid.ny + rowsInStrip - 1) / rowsInStrip;
    std::vector<Mesh> ground(strips);
    std::vector<Mesh> walls(strips);
    tbb::parallel_for(0, strips, [&](int strip) {
        const int first = strip * rowsInStrip;
        for (const Face& face : minedGroundOfRows(grid, deposit.ground, pit, first,
                                                  std::min(first + rowsInStrip, grid.ny))) {
            mesher.addFace(face, ground[strip], walls[strip]);
        }
    });
    return {joinedMeshes(ground), joinedMeshes(walls)};
}

} // namespace pitwright
