#include "core/pit/grid_pseudoflow.h"

#include "core/pit/charged_network.h"
#include "core/pit/grid_solver.h"
#include "core/pit/zoned_network.h"
#include "core/support/parallel.h"
#include "core/support/wide_integer.h"

namespace pitwright {
namespace {

bool incurs(const Grid& grid, std::span<const Bench> floors, const Charge& charge) {
    return std::ranges::any_of(charge.cells, [&](std::size_t cell) {
        return grid.indexOf(cell).z >= floors[grid.columnOf(cell)];
    });
}

/// The same precedence, in the form that measures fastest. Trying sideways before straight up makes
/// shallower trees, and in a short pattern a few implied steps save a quarter of the relabelling.
PrecedencePattern tunedForSearch(PrecedencePattern pattern) {
    constexpr std::size_t shortPattern = 24;
    std::vector<Step>& steps = pattern.steps;
    if (pattern.zones || steps.empty()) {
        return pattern;
    }
    const auto higher = std::ranges::find_if(steps, [](const Step& step) { return step.dz > 1; });
    std::rotate(steps.begin(), steps.begin() + 1, higher);
    std::vector<Step> doubled;
    for (auto step = steps.begin();
         steps.size() <= shortPattern && higher != steps.end() && step + 1 < higher; ++step) {
        doubled.push_back({2 * step->dx, 2 * step->dy, 2});
    }
    std::erase_if(doubled, [&](const Step& step) {
        return std::abs(step.dx) > longestOf(steps).dx || std::abs(step.dy) > longestOf(steps).dy;
    });
    steps.insert(higher, doubled.begin(), doubled.end());
    return pattern;
}

GridProblem problemOf(const Grid& grid, const BlockValues& values, const PrecedencePattern& pattern,
                      ActiveRegion region, std::optional<PitRing> ring = {}) {
    GridProblem problem{grid, values, tunedForSearch(pattern), std::move(region), ring};
    for (const Charge& charge : values.charges()) {
        problem.charges.push_back(ring && incurs(grid, ring->inner, charge) ? nullptr : &charge);
    }
    return problem;
}

/// With no `extreme`, only the smallest pit's floors are read out.
std::optional<GridSolution> solveProblem(const GridProblem& problem, std::optional<Extreme> extreme,
                                         const Progress& progress) {
    const auto run = [&](auto&& solver) -> std::optional<GridSolution> {
        if (solver.solve(progress) != PseudoflowOutcome::solved) {
            return std::nullopt;
        }
        GridSolution found = extreme ? solver.solution(*extreme, progress)
                                     : GridSolution{solver.floors(Extreme::smallest, progress)};
        return progress.cancelled() ? std::nullopt : std::optional(std::move(found));
    };
    const auto runWith = [&]<class Label>(Label) {
        return problem.pattern.zones ? run(GridSolver<ZonedNetwork<Label>>(problem, progress))
                                     : run(GridSolver<SlopeNetwork<Label>>(problem, progress));
    };
    using Wide = std::uint32_t;
    if (!problem.charges.empty()) {
        return problem.pattern.zones
                   ? run(GridSolver<ChargedNetwork<ZonedNetwork<Wide>>>(problem, progress,
                                                                        problem.charges))
                   : run(GridSolver<ChargedNetwork<SlopeNetwork<Wide>>>(problem, progress,
                                                                        problem.charges));
    }
    // Pits seldom need 60 labels, and narrow ones stay in the cache. If they run out, start again.
    auto solution = runWith(std::uint8_t{});
    return solution || progress.cancelled() ? std::move(solution) : runWith(Wide{});
}

std::vector<Bench> closedPit(const Grid& grid, const PrecedencePattern& pattern,
                             std::span<const Bench> floors, int lowerBy) {
    ConeSpread pit(grid, pattern, ConeSpread::Direction::up);
    for (std::size_t column = 0; column < floors.size(); ++column) {
        if (floors[column] < grid.nz) {
            pit.add(column, std::max(floors[column] - lowerBy, 0));
        }
    }
    return pit.close();
}

/// Takes out of both pits whatever needs a cell that is not allowed.
void keepWithin(const Grid& grid, const PrecedencePattern& pattern,
                std::span<const Bench> allowedFrom, std::vector<Bench>& inner,
                std::vector<Bench>& outer) {
    ConeSpread barred(grid, pattern, ConeSpread::Direction::down);
    barred.startFrom(outer);
    for (std::size_t column = 0; column < allowedFrom.size(); ++column) {
        barred.add(column, allowedFrom[column] - 1);
    }
    outer = barred.close();
    std::ranges::transform(inner, outer, inner.begin(),
                           [](Bench a, Bench b) { return std::max(a, b); });
}

Amount valueOfPit(const Grid& grid, const BlockValues& values, std::span<const Bench> floors) {
    WideInteger value = 0;
    for (int z = std::ranges::min(floors); z < grid.nz; ++z) {
        for (std::size_t column = 0; column < floors.size(); ++column) {
            value += z >= floors[column] ? values[grid.cell(column, z)] : 0;
        }
    }
    for (const Charge& charge : values.charges()) {
        value += incurs(grid, floors, charge) ? values.toAmount(-charge.cost) : 0;
    }
    return static_cast<Amount>(std::max<WideInteger>(value, -amountLimit));
}

} // namespace

std::optional<GridSolution> gridPseudoflow(const Grid& grid, const BlockValues& values,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress) {
    return solveProblem(problemOf(grid, values, pattern, {grid, values, pattern.steps}), extreme,
                        progress);
}

std::optional<GridSolution> solveRing(const Grid& grid, const BlockValues& values,
                                      const PrecedencePattern& pattern, PitRing ring,
                                      std::span<const Bench> freeFrom, Extreme extreme,
                                      const Progress& progress) {
    std::vector<Bench> ceiling(ring.inner.size());
    std::ranges::transform(ring.inner, freeFrom, ceiling.begin(),
                           [](Bench a, Bench b) { return std::min(a, b); });
    ActiveRegion region(grid, {ring.outer.begin(), ring.outer.end()}, std::move(ceiling));
    return solveProblem(problemOf(grid, values, pattern, std::move(region), ring), extreme,
                        progress);
}

std::optional<GridSolution> solveBand(const Grid& grid, const BlockValues& values,
                                      const PrecedencePattern& pattern,
                                      std::span<const Bench> floors,
                                      std::span<const Bench> allowedFrom,
                                      const Progress& progress) {
    constexpr int halfWidth = 2;
    std::vector<Bench> inner;
    std::vector<Bench> outer;
    runSideBySide([&] { inner = closedPit(grid, pattern, floors, -halfWidth); },
                  [&] { outer = closedPit(grid, pattern, floors, halfWidth); });
    if (!allowedFrom.empty()) {
        keepWithin(grid, pattern, allowedFrom, inner, outer);
    }
    auto band =
        solveProblem(problemOf(grid, values, pattern, {grid, outer, inner}, PitRing{outer, inner}),
                     std::nullopt, progress);
    if (band) {
        band->value = valueOfPit(grid, values, band->floors);
    }
    return band;
}

} // namespace pitwright
