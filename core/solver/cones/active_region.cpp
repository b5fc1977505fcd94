#include "core/solver/cones/active_region.h"

#include "core/solver/cones/cone_spread.h"
#include "core/support/parallel.h"
#include "core/support/vector_code.h"

#include <algorithm>

namespace pitwright {
namespace {

PITWRIGHT_VECTOR_CODE void markPositive(std::span<const double> money, Bench bench, Bench* marks) {
    for (std::size_t column = 0; column < money.size(); ++column) {
        marks[column] = money[column] > 0 ? bench : marks[column];
    }
}

PITWRIGHT_VECTOR_CODE void raiseToNonzero(std::span<const double> money, Bench bench,
                                          Bench* highest) {
    for (std::size_t column = 0; column < money.size(); ++column) {
        highest[column] = money[column] != 0 && bench > highest[column] ? bench : highest[column];
    }
}

std::vector<Bench> coneOfOre(const Grid& grid, const BlockValues& values,
                             std::span<const Step> steps) {
    std::vector<Bench> lowestOre(grid.columnCount(), static_cast<Bench>(grid.nz));
    for (int z = grid.nz - 1; z >= 0; --z) {
        markPositive(values.money().subspan(grid.cell(0, z), grid.columnCount()),
                     static_cast<Bench>(z), lowestOre.data());
    }
    ConeSpread needed(grid, steps, ConeSpread::Direction::up);
    for (std::size_t column = 0; column < lowestOre.size(); ++column) {
        needed.add(column, lowestOre[column]);
    }
    return needed.close();
}

} // namespace

std::vector<Bench> startOfFreeCells(const Grid& grid, const BlockValues& values,
                                    std::span<const Step> steps) {
    ConeSpread covered(grid, steps, ConeSpread::Direction::down);
    std::vector<Bench> highest(grid.columnCount(), -1);
    for (int z = grid.nz - 1; z >= 0 && std::ranges::min(highest) < 0; --z) {
        raiseToNonzero(values.money().subspan(grid.cell(0, z), grid.columnCount()),
                       static_cast<Bench>(z), highest.data());
    }
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        int z = values.isLowered() ? grid.nz - 1 : highest[column];
        while (z > highest[column] && values[grid.cell(column, z)] == 0) {
            --z;
        }
        covered.add(column, z);
    }
    for (const Charge& charge : values.charges()) {
        for (const std::size_t cell : charge.cells) {
            covered.add(grid.columnOf(cell), grid.indexOf(cell).z);
        }
    }
    return covered.close();
}

ActiveRegion::ActiveRegion(const Grid& grid, const BlockValues& values,
                           std::span<const Step> steps) {
    runSideBySide([&] { floor_ = coneOfOre(grid, values, steps); },
                  [&] { ceiling_ = startOfFreeCells(grid, values, steps); });
    numberCells(grid);
}

ActiveRegion::ActiveRegion(const Grid& grid, std::vector<Bench> outer, std::vector<Bench> inner)
    : floor_(std::move(outer)), ceiling_(std::move(inner)) {
    numberCells(grid);
}

void ActiveRegion::numberCells(const Grid& grid) {
    vertexAtBench0_.resize(grid.columnCount());
    box_ = {{grid.nx, grid.ny, grid.nz}, {}};
    auto& [low, high] = box_;
    for (int y = 0; y < grid.ny; ++y) {
        for (int x = 0; x < grid.nx; ++x) {
            const std::size_t column = grid.column(x, y);
            if (floor(column) < ceiling(column)) {
                vertexAtBench0_[column] = static_cast<Vertex>(size_ - floor(column));
                size_ += ceiling(column) - floor(column);
                low = {std::min(low.x, x), std::min(low.y, y), std::min(low.z, floor(column))};
                high = {std::max(high.x, x + 1), y + 1, std::max(high.z, ceiling(column))};
            }
        }
    }
    if (size_ == 0) {
        box_ = {};
    }
}

void ActiveRegion::addWasteBelow(ConeSpread& left, const Grid& grid,
                                 const BlockValues& values) const {
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        int z = floor(column) - 1;
        while (z >= 0 && values[grid.cell(column, z)] == 0) {
            --z;
        }
        left.add(column, z);
    }
}

} // namespace pitwright
