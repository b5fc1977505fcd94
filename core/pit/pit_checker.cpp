#include "core/pit/pit_checker.h"

#include "core/pit/certificate_checker.h"
#include "core/support/parallel.h"
#include "core/support/vector_code.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

PITWRIGHT_VECTOR_CODE Bench highestWall(const Bench* floors, const Bench* neighbours, int count) {
    Bench highest = 0;
    for (int x = 0; x < count; ++x) {
        highest = std::max(highest, static_cast<Bench>(neighbours[x] - floors[x]));
    }
    return highest;
}

/// Tests every offset of the cone from every column, not just the solver's reduced steps.
Verdict checkWalls(const ConeDefinition& cone, const std::vector<Bench>& floors) {
    const Grid& grid = cone.grid;
    std::vector<int> deepestOfRow(grid.ny);
    for (int y = 0; y < grid.ny; ++y) {
        deepestOfRow[y] = std::ranges::min(std::span(&floors[grid.column(0, y)], grid.nx));
    }
    const int reachX = cone.reach(grid.blockSize.x, grid.nx);
    const int reachY = cone.reach(grid.blockSize.y, grid.ny);
    for (int dy = -reachY; dy <= reachY; ++dy) {
        for (int dx = -reachX; dx <= reachX; ++dx) {
            const int rise = cone.rise(dx, dy);
            const int endY = rise > cone.benches ? 0 : grid.ny - std::max(dy, 0);
            const int x = std::max(-dx, 0);
            for (int y = std::max(-dy, 0); y < endY; ++y) {
                if (deepestOfRow[y] + rise < grid.nz &&
                    highestWall(&floors[grid.column(x, y)], &floors[grid.column(x + dx, y + dy)],
                                grid.nx - std::abs(dx)) > rise) {
                    return {fmt::format("a wall in row {} is too steep towards {}, {}", y, dx, dy)};
                }
            }
        }
    }
    return {};
}

/// Tests each step from each mined cell whose far end is not mined.
Verdict checkZonedWalls(const Grid& grid, const GridSolution& solution,
                        std::span<const StepDefinition> steps) {
    const std::vector<Bench>& floors = solution.floors;
    for (std::size_t column = 0; column < floors.size(); ++column) {
        const CellIndex at = grid.indexOf(column);
        for (std::size_t index = 0; floors[column] < grid.nz && index < steps.size(); ++index) {
            const auto [dx, dy, dz] = solution.steps[index];
            const int end = grid.hasColumn(at.x + dx, at.y + dy)
                                ? floors[grid.column(at.x + dx, at.y + dy)] - dz
                                : 0;
            for (int z = floors[column]; z < end; ++z) {
                if (steps[index].binds(grid.cell(column, z))) {
                    return {fmt::format("the wall of column {}, {} is too steep", at.x, at.y)};
                }
            }
        }
    }
    return {};
}

} // namespace

Verdict checkPit(const Grid& grid, const BlockValues& values, const Rosette& rosette, int benches,
                 const GridSolution& solution, Extreme extreme, const SlopeField* field,
                 const PitRing* ring, const Progress& progress) {
    const auto inGrid = [&](Bench floor) { return floor >= 0 && floor <= grid.nz; };
    if (values.size() != grid.cellCount() || solution.floors.size() != grid.columnCount() ||
        !std::ranges::all_of(solution.floors, inGrid)) {
        return {"the answer does not have the problem's size"};
    }
    const ConeDefinition cone{grid, rosette, std::min(benches, grid.nz - 1), field};
    std::vector<StepDefinition> steps;
    for (const Step& step : solution.steps) {
        if (!cone.holds(step)) {
            return {"a step lies outside the slope's cone"};
        }
        steps.emplace_back(cone, step);
    }
    Verdict walls;
    Verdict verdict;
    runSideBySide(
        [&] {
            walls = field != nullptr ? checkZonedWalls(grid, solution, steps)
                                     : checkWalls(cone, solution.floors);
        },
        [&] {
            verdict = checkCertificate({grid, values, solution, steps, extreme, ring, progress});
        });
    return walls.proven() ? verdict : walls;
}

} // namespace pitwright
