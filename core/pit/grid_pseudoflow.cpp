#include "core/pit/grid_pseudoflow.h"

#include "core/closure/pseudoflow_forest.h"
#include "core/pit/cone_spread.h"
#include "core/pit/slope_network.h"
#include "core/pit/zoned_network.h"
#include "core/support/wide_integer.h"

#include <tbb/parallel_invoke.h>

namespace pitwright {
namespace {

struct GridProblem {
    const Grid& grid;
    const BlockValues& values;
    const PrecedencePattern& pattern;
    ActiveRegion region;
};

template <class Network>
class GridSolver {
public:
    GridSolver(const GridProblem& problem, const Progress& progress)
        : grid_(problem.grid), values_(problem.values), pattern_(problem.pattern),
          region_(problem.region), network_(grid_, region_, pattern_, progress),
          forest_(network_, region_.size()) {}

    PseudoflowOutcome solve(const Progress& progress) {
        // Bench by bench from the bottom, since starting on the deepest ore is fastest.
        std::vector<Vertex> sources;
        const auto& [low, high] = region_.box();
        for (int z = low.z; z < high.z; ++z) {
            if (progress.cancelled()) {
                return PseudoflowOutcome::cancelled;
            }
            for (int y = low.y; y < high.y; ++y) {
                for (int x = low.x; x < high.x; ++x) {
                    if (const std::size_t column = grid_.column(x, y); region_.holds(column, z)) {
                        const Vertex vertex = region_.vertexAt(column, z);
                        const Amount value = values_[grid_.cell(column, z)];
                        forest_.place(vertex, network_.siteAt(x, y, z), value);
                        if (value > 0) {
                            sources.push_back(vertex);
                        }
                    }
                }
            }
        }
        return forest_.solve(sources, progress);
    }

    GridSolution solution(Extreme extreme) const {
        GridSolution found{.floors = floors(extreme), .steps = pattern_.steps};
        for (Vertex vertex = 0; vertex < region_.size(); ++vertex) {
            found.value += std::max<Amount>(forest_.excess(vertex), 0);
        }
        found.flows.reserve(region_.size());
        forest_.forEachFlow([&](std::uint32_t site, std::uint16_t arc, Amount amount) {
            const CellIndex tail = network_.cellAt(site);
            found.flows.append({static_cast<std::uint32_t>(grid_.cell(tail.x, tail.y, tail.z)),
                                network_.stepOf(site, arc), amount});
        });
        return found;
    }

    /// The smallest pit is all that an excess can reach; the largest is all that cannot reach a
    /// deficit. Flow links a tree both ways, so to reach one cell of it is to reach them all.
    std::vector<Bench> floors(Extreme extreme) const {
        const bool smallest = extreme == Extreme::smallest;
        ConeSpread reached(grid_, pattern_,
                           smallest ? ConeSpread::Direction::up : ConeSpread::Direction::down);
        std::vector<bool> taken(region_.size());
        const auto takeTree = [&](Vertex root) {
            forest_.forEachInTree(root, [&](Vertex vertex) {
                taken[vertex] = true;
                const CellIndex cell = network_.cellAt(forest_.site(vertex));
                reached.add(grid_.column(cell.x, cell.y), cell.z);
            });
        };
        for (Vertex vertex = 0; vertex < region_.size(); ++vertex) {
            if (smallest ? forest_.excess(vertex) > 0 : forest_.excess(vertex) < 0) {
                takeTree(vertex);
            }
        }
        if (!smallest) {
            region_.addWasteBelow(reached, grid_, values_);
        }
        return reached.close([&](std::size_t column, int begin, int end) {
            end = std::min(end, region_.ceiling(column));
            for (int z = std::max(begin, region_.floor(column)); z < end; ++z) {
                if (const Vertex vertex = region_.vertexAt(column, z); !taken[vertex]) {
                    takeTree(forest_.rootOf(vertex));
                }
            }
        });
    }

private:
    const Grid& grid_;
    const BlockValues& values_;
    const PrecedencePattern& pattern_;
    const ActiveRegion& region_;
    Network network_;
    PseudoflowForest<Network> forest_;
};

/// `finish` turns the solver into a solution.
template <class Label, class Finish>
std::optional<GridSolution> solveWith(const GridProblem& problem, const Progress& progress,
                                      Finish finish) {
    const auto run = [&](auto&& solver) {
        return solver.solve(progress) == PseudoflowOutcome::solved ? std::optional(finish(solver))
                                                                   : std::nullopt;
    };
    return problem.pattern.zones ? run(GridSolver<ZonedNetwork<Label>>(problem, progress))
                                 : run(GridSolver<SlopeNetwork<Label>>(problem, progress));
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

} // namespace

std::optional<GridSolution> gridPseudoflow(const Grid& grid, const BlockValues& values,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress, LabelWidth firstTry) {
    const GridProblem problem{grid, values, pattern, {grid, values, pattern.steps}};
    const auto finish = [&](const auto& solver) { return solver.solution(extreme); };
    auto solution = firstTry == LabelWidth::bits8
                        ? solveWith<std::uint8_t>(problem, progress, finish)
                        : solveWith<std::uint16_t>(problem, progress, finish);
    return solution || progress.cancelled() ? std::move(solution)
                                            : solveWith<std::uint32_t>(problem, progress, finish);
}

std::optional<GridSolution> solveBand(const Grid& grid, const BlockValues& values,
                                      const PrecedencePattern& pattern,
                                      std::span<const Bench> floors, const Progress& progress) {
    constexpr int halfWidth = 2;
    std::vector<Bench> inner;
    std::vector<Bench> outer;
    tbb::parallel_invoke([&] { inner = closedPit(grid, pattern, floors, -halfWidth); },
                         [&] { outer = closedPit(grid, pattern, floors, halfWidth); });
    const GridProblem problem{grid, values, pattern, {grid, std::move(outer), inner}};
    return solveWith<std::uint16_t>(problem, progress, [&](const auto& solver) {
        GridSolution band{solver.floors(Extreme::smallest)};
        std::ranges::transform(band.floors, inner, band.floors.begin(),
                               [](Bench a, Bench b) { return std::min(a, b); });
        WideInteger value = 0;
        for (int z = std::ranges::min(band.floors); z < grid.nz; ++z) {
            for (std::size_t column = 0; column < inner.size(); ++column) {
                value += z >= band.floors[column] ? values[grid.cell(column, z)] : 0;
            }
        }
        band.value = static_cast<Amount>(std::max<WideInteger>(value, -amountLimit));
        return band;
    });
}

} // namespace pitwright
