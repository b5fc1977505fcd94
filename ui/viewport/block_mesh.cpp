#include "ui/viewport/block_mesh.h"

#include "ui/viewport/colouring.h"
#include "ui/viewport/relief.h"

namespace pitwright {
namespace {

/// `out` is the unit step that the face looks along. Corners run anticlockwise from outside.
void addFace(Mesh& mesh, const Grid& grid, CellIndex cell, CellIndex out, Colour colour) {
    const int sign = out.x + out.y + out.z;
    const CellIndex first{std::abs(out.z), std::abs(out.x), std::abs(out.y)};
    const CellIndex second{sign * first.z, sign * first.x, sign * first.y};
    const Colour lit = shaded(colour, out.z > 0   ? 1
                                      : out.z < 0 ? 0.55
                                                  : 0.12 + lightOnWall(out.x, out.y));
    for (const auto& [along, across] : {std::pair{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
        const auto corner = [&, along = along, across = across](int CellIndex::*axis) {
            return cell.*axis + (1 + out.*axis + along * first.*axis + across * second.*axis) / 2;
        };
        mesh.add(grid,
                 grid.toWorld(corner(&CellIndex::x), corner(&CellIndex::y), corner(&CellIndex::z)),
                 lit);
    }
}

} // namespace

Mesh exposedFaces(const Grid& grid, const std::function<bool(std::size_t, int)>& isDrawn,
                  const std::function<Colour(std::size_t)>& colourOf) {
    std::vector<bool> drawn(grid.cellCount());
    for (int z = 0; z < grid.nz; ++z) {
        for (std::size_t column = 0; column < grid.columnCount(); ++column) {
            drawn[grid.cell(column, z)] = isDrawn(column, z);
        }
    }
    Mesh mesh;
    for (std::size_t cell = 0; cell < drawn.size(); ++cell) {
        if (!drawn[cell]) {
            continue;
        }
        const CellIndex at = grid.indexOf(cell);
        for (const CellIndex out :
             {CellIndex{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}) {
            const CellIndex next{at.x + out.x, at.y + out.y, at.z + out.z};
            if (!grid.hasColumn(next.x, next.y) || next.z < 0 || next.z >= grid.nz ||
                !drawn[grid.cell(next.x, next.y, next.z)]) {
                addFace(mesh, grid, at, out, colourOf(cell));
            }
        }
    }
    return mesh;
}

} // namespace pitwright
