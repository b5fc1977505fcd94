#include "core/pit/surface.h"

#include <algorithm>

namespace pitwright {
namespace {

class SurfaceBuilder {
public:
    SurfaceBuilder(const Grid& grid, const Ground& ground, const Pit& pit)
        : grid_(grid), ground_(ground), pit_(pit) {}

    std::vector<Face> build(int firstRow, int endRow) {
        faces_.reserve(std::size_t{3} * grid_.nx * (endRow - firstRow));
        for (int y = firstRow; y < endRow; ++y) {
            for (int x = 0; x < grid_.nx; ++x) {
                if (hasRock(x, y)) {
                    addTop(x, y);
                    addSide(x, y, 1, 0);
                    addSide(x, y, 0, 1);
                    addSide(x, y, -1, 0);
                    addSide(x, y, 0, -1);
                }
            }
        }
        return std::move(faces_);
    }

private:
    bool hasRock(int x, int y) const {
        return grid_.hasColumn(x, y) && !ground_.isEmpty(grid_.column(x, y));
    }

    /// The height that is left. Below a sparse column's lowest block there is nothing to mine.
    int heightOf(std::size_t column) const {
        return std::clamp(pit_.floors[column], ground_.base[column], ground_.top[column]);
    }

    std::uint32_t cellAt(std::size_t column, int z) const {
        return z < 0 ? Face::noCell : static_cast<std::uint32_t>(grid_.cell(column, z));
    }

    void addTop(int x, int y) {
        const std::size_t column = grid_.column(x, y);
        const int z = heightOf(column);
        faces_.push_back({{{{x, y, z}, {x + 1, y, z}, {x + 1, y + 1, z}, {x, y + 1, z}}},
                          cellAt(column, z - 1),
                          z,
                          z < ground_.top[column] ? Face::Part::pit : Face::Part::ground});
    }

    void addSide(int x, int y, int outX, int outY) {
        const std::size_t column = grid_.column(x, y);
        const bool inside = hasRock(x + outX, y + outY);
        const std::size_t facing = inside ? grid_.column(x + outX, y + outY) : column;
        const int fromX = x + (1 + outX + outY) / 2;
        const int fromY = y + (1 + outY - outX) / 2;
        const int toX = fromX - outY;
        const int toY = fromY + outX;
        for (int z = inside ? heightOf(facing) : ground_.base[column]; z < heightOf(column); ++z) {
            const Face::Part part = z < ground_.top[facing] ? Face::Part::pit : Face::Part::ground;
            faces_.push_back(
                {{{{fromX, fromY, z}, {toX, toY, z}, {toX, toY, z + 1}, {fromX, fromY, z + 1}}},
                 cellAt(column, z),
                 z,
                 inside ? part : Face::Part::modelSide});
        }
    }

    const Grid& grid_;
    const Ground& ground_;
    const Pit& pit_;
    std::vector<Face> faces_;
};

} // namespace

std::vector<Face> minedGround(const Grid& grid, const Ground& ground, const Pit& pit) {
    return minedGroundOfRows(grid, ground, pit, 0, grid.ny);
}

std::vector<Face> minedGroundOfRows(const Grid& grid, const Ground& ground, const Pit& pit,
                                    int firstRow, int endRow) {
    return SurfaceBuilder(grid, ground, pit).build(firstRow, endRow);
}

} // namespace pitwright
