#include "core/pit/grid_pseudoflow.h"

#include "core/closure/pseudoflow_forest.h"
#include "core/pit/cone_spread.h"
#include "core/pit/slope_network.h"

namespace pitwright {
namespace {

struct GridProblem {
    const Grid& grid;
    const BlockValues& values;
    const std::vector<Step>& steps;
    ActiveRegion region;
};

template <class Label>
class GridSolver {
public:
    explicit GridSolver(const GridProblem& problem)
        : grid_(problem.grid), values_(problem.values), steps_(problem.steps),
          region_(problem.region), network_(grid_, region_, steps_),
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
        GridSolution found{.floors = floors(extreme), .steps = steps_};
        for (Vertex vertex = 0; vertex < region_.size(); ++vertex) {
            found.value += std::max<Amount>(forest_.excess(vertex), 0);
        }
        found.flows.reserve(region_.size());
        forest_.forEachFlow([&](std::uint32_t site, std::uint32_t step, Amount amount) {
            const CellIndex tail = network_.cellAt(site);
            found.flows.append(
                {static_cast<std::uint32_t>(grid_.cell(tail.x, tail.y, tail.z)), step, amount});
        });
        return found;
    }

private:
    /// The smallest pit is all that an excess can reach; the largest is all that cannot reach a
    /// deficit. Flow links a tree both ways, so to reach one cell of it is to reach them all.
    std::vector<Bench> floors(Extreme extreme) const {
        const bool smallest = extreme == Extreme::smallest;
        ConeSpread reached(grid_, steps_,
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

    const Grid& grid_;
    const BlockValues& values_;
    const std::vector<Step>& steps_;
    const ActiveRegion& region_;
    SlopeNetwork<Label> network_;
    PseudoflowForest<SlopeNetwork<Label>> forest_;
};

template <class Label>
std::optional<GridSolution> solveWith(const GridProblem& problem, Extreme extreme,
                                      const Progress& progress) {
    GridSolver<Label> solver(problem);
    if (solver.solve(progress) != PseudoflowOutcome::solved) {
        return std::nullopt;
    }
    return solver.solution(extreme);
}

} // namespace

std::optional<GridSolution> gridPseudoflow(const Grid& grid, const BlockValues& values,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress, LabelWidth firstTry) {
    const GridProblem problem{grid, values, pattern.steps, {grid, values, pattern.steps}};
    std::optional<GridSolution> solution;
    if (firstTry == LabelWidth::bits8) {
        solution = solveWith<std::uint8_t>(problem, extreme, progress);
    } else if (firstTry == LabelWidth::bits16) {
        solution = solveWith<std::uint16_t>(problem, extreme, progress);
    }
    if (!solution && !progress.cancelled()) {
        solution = solveWith<std::uint32_t>(problem, extreme, progress);
    }
    return solution;
}

} // namespace pitwright
