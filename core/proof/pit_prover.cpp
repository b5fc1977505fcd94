#include "core/proof/pit_prover.h"

#include "core/proof/certificate_checker.h"
#include "core/proof/zoned_wall_checker.h"
#include "core/slopes/zoned_precedence.h"
#include "core/support/parallel.h"
#include "core/support/vector_code.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace pitwright {
namespace {

PITWRIGHT_VECTOR_CODE Bench highestWall(const Bench* floors, const Bench* neighbours, int count) {
    Bench highest = 0;
    for (int x = 0; x < count; ++x) {
        highest = std::max(highest, static_cast<Bench>(neighbours[x] - floors[x]));
    }
    return highest;
}

/// The columns of one row from which a wall may rise.
struct DugRow {
    int y = 0;
    int begin = 0;
    int end = 0;
    int deepest = 0;
};

/// A ring's inner pit obeys the slopes, so a column that is no deeper than that breaks none.
std::vector<DugRow> dugRowsOf(const Grid& grid, const std::vector<Bench>& floors,
                              const PitRing* ring) {
    std::vector<DugRow> rows;
    for (int y = 0; y < grid.ny; ++y) {
        DugRow row{y, grid.nx, 0, grid.nz};
        for (int x = 0; x < grid.nx; ++x) {
            const std::size_t column = grid.column(x, y);
            if (floors[column] < (ring != nullptr ? ring->inner[column] : grid.nz)) {
                row = {y, std::min(row.begin, x), x + 1,
                       std::min<int>(row.deepest, floors[column])};
            }
        }
        if (row.begin < row.end) {
            rows.push_back(row);
        }
    }
    return rows;
}

/// Tests every offset of the cone, not just the solver's reduced steps.
Verdict checkWalls(const ConeDefinition& cone, const std::vector<Bench>& floors,
                   const PitRing* ring) {
    const Grid& grid = cone.grid;
    const std::vector<DugRow> rows = dugRowsOf(grid, floors, ring);
    const int reachX = cone.reach(grid.blockSize.x, grid.nx);
    const int reachY = cone.reach(grid.blockSize.y, grid.ny);
    for (int dy = -reachY; dy <= reachY; ++dy) {
        for (int dx = -reachX; dx <= reachX; ++dx) {
            const int rise = cone.rise(dx, dy);
            if (rise > cone.benches) {
                continue;
            }
            for (const auto& [y, begin, end, deepest] : rows) {
                const int x = std::max(begin, -dx);
                const int count = std::min(end, grid.nx - dx) - x;
                if (count > 0 && deepest + rise < grid.nz && grid.hasColumn(0, y + dy) &&
                    highestWall(&floors[grid.column(x, y)], &floors[grid.column(x + dx, y + dy)],
                                count) > rise) {
                    return {fmt::format("a wall in row {} is too steep towards {}, {}", y, dx, dy)};
                }
            }
        }
    }
    return {};
}

/// A chain of equal steps stays between its ends, so their sum is an arc too.
bool isChainInCone(const ConeDefinition& cone, const Step& step) {
    const int parts = cone.field == nullptr ? std::gcd(std::gcd(step.dx, step.dy), step.dz) : 1;
    for (int count = 1; count <= parts; ++count) {
        if (parts % count == 0 && cone.holds({step.dx / count, step.dy / count, step.dz / count})) {
            return true;
        }
    }
    return false;
}

} // namespace

PitProver::PitProver(const Grid& grid, const Rosette& rosette, int benches, const SlopeField* field)
    : cone_{grid, rosette, std::min(benches, grid.nz - 1), field} {
    if (field != nullptr) {
        rock_.emplace(cone_);
    }
}

PitProver::PitProver(const Grid& grid, const PrecedencePattern& pattern)
    : PitProver(grid, pattern.rosette, pattern.benches,
                pattern.zones ? &pattern.zones->field : nullptr) {}

Verdict PitProver::check(const BlockValues& values, const GridSolution& solution, Extreme extreme,
                         const PitRing* ring, const Progress& progress) const {
    const Grid& grid = cone_.grid;
    const auto inGrid = [&](Bench floor) { return floor >= 0 && floor <= grid.nz; };
    if (values.size() != grid.cellCount() || solution.floors.size() != grid.columnCount() ||
        !std::ranges::all_of(solution.floors, inGrid)) {
        return {"the answer does not have the problem's size"};
    }
    if (!std::ranges::all_of(solution.steps,
                             [&](const Step& step) { return isChainInCone(cone_, step); })) {
        return {"a step lies outside the slope's cone"};
    }
    Verdict walls;
    Verdict verdict;
    runSideBySide(
        [&] {
            walls = rock_ ? checkZonedWalls(*rock_, solution.floors, ring, progress)
                          : checkWalls(cone_, solution.floors, ring);
        },
        [&] {
            std::vector<StepDefinition> steps;
            steps.reserve(solution.steps.size());
            for (const Step& step : solution.steps) {
                steps.emplace_back(cone_, step);
            }
            verdict = checkCertificate({grid, values, solution, steps, extreme, ring, progress});
        });
    if (progress.cancelled()) {
        return {"the check was cancelled"};
    }
    return walls.proven() ? verdict : walls;
}

Verdict PitProver::checkSlopes(std::span<const Bench> floors, std::span<const Bench> inner,
                               const Progress& progress) const {
    const Grid& grid = cone_.grid;
    const auto isPit = [&](std::span<const Bench> pit) {
        return pit.size() == grid.columnCount() && std::ranges::min(pit) >= 0 &&
               std::ranges::max(pit) <= grid.nz;
    };
    if (!isPit(floors) || (!inner.empty() && !isPit(inner))) {
        return {"the answer does not have the problem's size"};
    }
    const std::vector<Bench> everything(grid.columnCount());
    const PitRing beyondInner{everything, inner};
    const PitRing* ring = inner.empty() ? nullptr : &beyondInner;
    return rock_ ? checkZonedWalls(*rock_, floors, ring, progress)
                 : checkWalls(cone_, {floors.begin(), floors.end()}, ring);
}

} // namespace pitwright
