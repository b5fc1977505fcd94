#include "core/solver/pit_solver.h"

#include "core/solver/broken_lines.h"
#include "core/solver/coarse_guess.h"
#include "core/solver/flow_reading.h"
#include "core/solver/line_closure.h"
#include "core/solver/taut_lines.h"
#include "core/support/parallel.h"

#include <cassert>

namespace pitwright {
namespace {

ActiveRegion regionOf(const SlopeArcs& arcs, const BlockValues& values, const PitRequest& request) {
    if (!request.ring) {
        return {arcs.grid(), values, arcs.widestSteps()};
    }
    std::vector<Bench> ceiling(request.ring->inner.begin(), request.ring->inner.end());
    for (std::size_t column = 0; column < request.freeFrom.size(); ++column) {
        ceiling[column] = std::min(ceiling[column], request.freeFrom[column]);
    }
    return {
        arcs.grid(), {request.ring->outer.begin(), request.ring->outer.end()}, std::move(ceiling)};
}

std::vector<const Charge*> unpaidCharges(const Grid& grid, const BlockValues& values,
                                         const std::optional<PitRing>& ring) {
    std::vector<const Charge*> charges;
    for (const Charge& charge : values.charges()) {
        charges.push_back(ring && incurs(grid, ring->inner, charge) ? nullptr : &charge);
    }
    return charges;
}

/// As the ring between two close shells is. Coarse cells would say nothing of it.
bool isThin(const ActiveRegion& region) {
    constexpr std::size_t fewBenches = 4;
    std::size_t columns = 0;
    for (std::size_t column = 0; column < region.floors().size(); ++column) {
        columns += region.floor(column) < region.ceiling(column) ? 1 : 0;
    }
    return region.size() < fewBenches * columns;
}

[[maybe_unused]] bool liesWithin(std::span<const Bench> innerFloors,
                                 std::span<const Bench> outerFloors) {
    return std::ranges::equal(innerFloors, outerFloors, std::greater_equal());
}

class PitSolver {
public:
    PitSolver(const SlopeArcs& arcs, const BlockValues& values, const PitRequest& request,
              const Progress& progress)
        : arcs_(arcs), grid_(arcs.grid()), values_(values), request_(request), progress_(progress),
          forest_(arcs, regionOf(arcs, values, request),
                  unpaidCharges(grid_, values, request.ring)),
          vertices_{forest_.region().floors(), forest_.region().ceilings()},
          bottom_(grid_.columnCount()), top_(grid_.columnCount(), static_cast<Bench>(grid_.nz)),
          outer_(request.ring ? request.ring->outer : bottom_),
          inner_(request.ring ? request.ring->inner : top_) {}

    std::optional<GridSolution> solve() {
        forest_.placeCells(
            [this](const CellIndex& cell) { return values_[grid_.cell(cell.x, cell.y, cell.z)]; },
            progress_);
        if (progress_.cancelled()) {
            return std::nullopt;
        }
        forest_.placeCharges(values_);
        if (arcs_.rule() != nullptr) {
            storeLikelyLines(forest_, request_.likelyLines, progress_);
        }
        GuidedSolve flow(forest_, &values_, progress_);
        flow.startFrom(guess(), request_.thresholds);
        bestPit_ = searchesLines() ? addBrokenLines(flow) : flow.bestPit().floors;
        return progress_.cancelled() ? std::nullopt : solution();
    }

private:
    bool searchesLines() const { return arcs_.lineSearch() != nullptr; }

    std::vector<Bench> guess() const {
        if (!request_.guess.empty()) {
            return {request_.guess.begin(), request_.guess.end()};
        }
        return request_.ring && isThin(forest_.region())
                   ? bottom_
                   : coarseGuess(forest_, request_.thresholds, progress_);
    }

    /// Until a best pit breaks no line between two vertices. Returns that pit.
    std::vector<Bench> addBrokenLines(GuidedSolve& flow) {
        BrokenLines lines(arcs_, vertices_, vertices_);
        for (int round = 0;; ++round) {
            progress_.report("Following the zones", round / (round + 3.0));
            const ForestPit pit = flow.bestPit();
            std::vector<SiteArc> arcs = lines.find(pit.floors, progress_);
            if (arcs.empty() || progress_.cancelled()) {
                return pit.floors;
            }
            std::ranges::copy(lines.likeTheLast(forest_, progress_), std::back_inserter(arcs));
            forest_.store(arcs, progress_);
            flow.goOnFrom(pit, arcs);
        }
    }

    std::optional<GridSolution> solution() {
        GridSolution found;
        FlowReading reading(forest_, found);
        std::optional<ForcedCells> forced;
        runSideBySide(
            [&] {
                forced.emplace(request_.extreme == Extreme::smallest ? forcedIn() : forcedOut());
            },
            [&] {
                if (request_.readsFlows) {
                    reading.readFlows(progress_);
                }
            });
        found.floors = forced->pit().floors;
        assert(progress_.cancelled() ||
               (liesWithin(inner_, found.floors) && liesWithin(found.floors, outer_)));
        if (searchesLines()) {
            reading.readReasons(forced->reasons());
        }
        return progress_.cancelled() ? std::nullopt : std::optional(std::move(found));
    }

    /// The smallest pit lies in every best one, so only lines within that can still be broken.
    ForcedCells forcedIn() {
        ForcedCells cells(forest_, Direction::up, forest_.pitOf(inner_), progress_);
        cells.growFromRoots({bestPit_, inner_});
        if (searchesLines()) {
            // Nothing in the region needs the air that lies beyond its floors.
            std::vector<Bench> firstTops(bestPit_.size());
            std::ranges::transform(bestPit_, vertices_.low, firstTops.begin(), std::ranges::max);
            closeUnderLines(cells, arcs_, {outer_, inner_}, {firstTops, inner_}, progress_);
        }
        return cells;
    }

    ForcedCells forcedOut() {
        ForestPit everything = forest_.pitOf(outer_);
        everything.extras.flip();
        ForcedCells cells(forest_, Direction::down, std::move(everything), progress_);
        cells.growFromRoots({outer_, bestPit_});
        if (!request_.ring) {
            ConeSpread waste(grid_, std::span<const Step>(), Direction::down);
            forest_.region().addWasteBelow(waste, grid_, values_);
            cells.growTo(waste.close());
        }
        if (searchesLines()) {
            closeUnderLines(cells, arcs_, {outer_, bestPit_}, {outer_, inner_}, progress_);
        }
        return cells;
    }

    const SlopeArcs& arcs_;
    const Grid& grid_;
    const BlockValues& values_;
    const PitRequest& request_;
    const Progress& progress_;
    PitForest forest_;
    CellRanges vertices_;
    const std::vector<Bench> bottom_;
    const std::vector<Bench> top_;
    std::span<const Bench> outer_;
    std::span<const Bench> inner_;
    /// With all the cells above the region. It lies between the smallest and the largest.
    std::vector<Bench> bestPit_;
};

} // namespace

std::optional<GridSolution> solvePit(const SlopeArcs& arcs, const BlockValues& values,
                                     const PitRequest& request, const Progress& progress) {
    return PitSolver(arcs, values, request, progress).solve();
}

bool incurs(const Grid& grid, std::span<const Bench> floors, const Charge& charge) {
    return std::ranges::any_of(charge.cells, [&](std::size_t cell) {
        return grid.indexOf(cell).z >= floors[grid.columnOf(cell)];
    });
}

} // namespace pitwright
