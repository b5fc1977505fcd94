#pragma once

#include "core/closure/pseudoflow_forest.h"
#include "core/proof/grid_solution.h"
#include "core/solver/cones/active_region.h"

#include <tbb/parallel_for.h>
#include <tbb/parallel_invoke.h>

#include <numeric>

namespace pitwright {

struct GridProblem {
    const Grid& grid;
    const BlockValues& values;
    PrecedencePattern pattern;
    ActiveRegion region;
    std::optional<PitRing> ring;
    /// Null for one that the ring's inner pit has paid.
    std::vector<const Charge*> charges;
};

/// Puts a GridProblem into a PseudoflowForest, and reads the pit and its flow back out. With zones
/// it heeds only the listed steps. gridPseudoflow is faster, and heeds every line.
template <class Network>
class GridSolver {
public:
    template <class... More>
    GridSolver(const GridProblem& problem, const Progress& progress, const More&... more)
        : problem_(problem), grid_(problem.grid), region_(problem.region),
          network_(grid_, region_, problem.pattern, progress, more...),
          forest_(network_, vertexCount()), gainsBefore_(slotOf(0, grid_.nz + slabBenches) + 1) {}

    PseudoflowOutcome solve(const Progress& progress) {
        tbb::parallel_for(region_.box().low.y, region_.box().high.y, [&](int y) {
            if (!progress.cancelled()) {
                placeRow(y);
            }
        });
        if constexpr (hasCharges) {
            for (std::size_t index = 0; const Charge* charge : problem_.charges) {
                forest_.place(static_cast<Vertex>(region_.size() + index),
                              network_.siteOfCharge(index),
                              charge != nullptr ? problem_.values.toAmount(-charge->cost) : 0);
                ++index;
            }
        }
        return progress.cancelled() ? PseudoflowOutcome::cancelled
                                    : forest_.solve(sources(), progress);
    }

    /// This and floors() stop short if cancelled, and their result is then of no use.
    GridSolution solution(Extreme extreme, const Progress& progress) const {
        GridSolution found{.steps = problem_.pattern.steps};
        tbb::parallel_invoke([&] { found.floors = floors(extreme, progress); },
                             [&] { readFlows(found, progress); });
        return found;
    }

    /// The smallest pit is all that an excess can reach; the largest is all that cannot reach a
    /// deficit. Flow links a tree both ways, so to reach one cell of it is to reach them all.
    std::vector<Bench> floors(Extreme extreme, const Progress& progress) const {
        const bool smallest = extreme == Extreme::smallest;
        ConeSpread reached(grid_, problem_.pattern,
                           smallest ? ConeSpread::Direction::up : ConeSpread::Direction::down);
        if (problem_.ring) {
            reached.startFrom(smallest ? problem_.ring->inner : problem_.ring->outer);
        } else if (!smallest) {
            region_.addWasteBelow(reached, grid_, problem_.values);
        }
        std::vector<bool> taken(vertexCount());
        std::vector<Vertex> pending;
        const auto take = [&](Vertex first) {
            pending.push_back(first);
            while (!pending.empty() && !progress.cancelled()) {
                const Vertex next = pending.back();
                pending.pop_back();
                if (!taken[next]) {
                    forest_.forEachInTree(forest_.rootOf(next), [&](Vertex vertex) {
                        taken[vertex] = true;
                        spread(vertex, smallest, reached, pending);
                    });
                }
            }
        };
        for (Vertex vertex = 0; vertex < vertexCount() && !progress.cancelled(); ++vertex) {
            if (smallest ? forest_.excess(vertex) > 0 : forest_.excess(vertex) < 0) {
                take(vertex);
            }
        }
        return reached.close([&](std::size_t column, int begin, int end) {
            end = progress.cancelled() ? begin : std::min(end, region_.ceiling(column));
            for (int z = std::max(begin, region_.floor(column)); z < end; ++z) {
                if (const Vertex vertex = region_.vertexAt(column, z); !taken[vertex]) {
                    take(vertex);
                }
            }
        });
    }

private:
    static constexpr bool hasCharges = requires(const Network& network) {
        network.siteOfCharge(0);
    };

    static constexpr int slabBenches = 4;

    std::size_t vertexCount() const { return region_.size() + problem_.charges.size(); }

    /// Each row counts its gains by slab, so that they can be listed in order with no sorting.
    void placeRow(int y) {
        for (int x = region_.box().low.x; x < region_.box().high.x; ++x) {
            const std::size_t column = grid_.column(x, y);
            for (int z = region_.floor(column); z < region_.ceiling(column); ++z) {
                const Amount value = problem_.values[grid_.cell(column, z)];
                forest_.place(region_.vertexAt(column, z), network_.siteAt(x, y, z), value);
                gainsBefore_[slotOf(y, z) + 1] += value > 0 ? 1 : 0;
            }
        }
    }

    std::size_t slotOf(int y, int z) const {
        return static_cast<std::size_t>(z / slabBenches) * grid_.ny + y;
    }

    /// Starting on the deepest ore is fastest, and going a slab at a time keeps it in the cache.
    LargeArray<Vertex> sources() {
        std::partial_sum(gainsBefore_.begin(), gainsBefore_.end(), gainsBefore_.begin());
        LargeArray<Vertex> listed(gainsBefore_.back());
        tbb::parallel_for(region_.box().low.y, region_.box().high.y, [&](int y) {
            for (int x = region_.box().low.x; x < region_.box().high.x; ++x) {
                const std::size_t column = grid_.column(x, y);
                for (int z = region_.floor(column); z < region_.ceiling(column); ++z) {
                    if (forest_.isSource(network_.siteAt(x, y, z))) {
                        listed[gainsBefore_[slotOf(y, z)]++] = region_.vertexAt(column, z);
                    }
                }
            }
        });
        return listed;
    }

    void readFlows(GridSolution& found, const Progress& progress) const {
        found.flows.reserve(vertexCount());
        const auto record = [&](std::uint32_t site, std::uint16_t arc, Amount amount) {
            const CellIndex tail = network_.cellAt(site);
            const auto cell = static_cast<std::uint32_t>(grid_.cell(tail.x, tail.y, tail.z));
            if constexpr (hasCharges) {
                if (network_.isPayment(arc)) {
                    found.payments.push_back({cell, arc, amount});
                    return;
                }
            }
            found.flows.append({cell, network_.stepOf(site, arc), amount});
        };
        found.value = forest_.readFlows(record, progress);
    }

    /// Upwards, a cell reaches its charges. Downwards, a charge reaches its cells.
    void spread(Vertex vertex, bool upwards, ConeSpread& reached,
                std::vector<Vertex>& pending) const {
        if (vertex < region_.size()) {
            const CellIndex cell = network_.cellAt(forest_.site(vertex));
            reached.add(grid_.column(cell.x, cell.y), cell.z);
        }
        if constexpr (hasCharges) {
            if (upwards) {
                for (const std::size_t charge : network_.chargesAt(forest_.site(vertex))) {
                    pending.push_back(static_cast<Vertex>(region_.size() + charge));
                }
            } else if (vertex >= region_.size()) {
                for (const std::size_t cell : problem_.charges[vertex - region_.size()]->cells) {
                    reached.add(grid_.columnOf(cell), grid_.indexOf(cell).z);
                }
            }
        }
    }

    const GridProblem& problem_;
    const Grid& grid_;
    const ActiveRegion& region_;
    Network network_;
    PseudoflowForest<Network> forest_;
    std::vector<std::uint32_t> gainsBefore_; ///< By slab and row.
};

} // namespace pitwright
