#include "core/solver/guided_solve.h"

#include "core/solver/forced_cells.h"
#include "core/support/parallel.h"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <atomic>
#include <bit>

namespace pitwright {
namespace {

using Roots = std::vector<Vertex>;

/// Searches one side of the guess in strips of rows, which have about as many cells each.
class StripSearch {
public:
    StripSearch(PitForest& forest, CellRanges cells, Direction direction,
                const Thresholds& thresholds)
        : forest_(forest), cells_(cells), direction_(direction), thresholds_(thresholds) {}

    /// Searches the strips, but not the whole. Returns the roots that are left with something to
    /// move. Empty if the cells are too few to share out, or if it gave up.
    std::optional<Roots> searchStrips(int halvings, const Progress& progress) {
        if (halvings == 0 || forest_.region().size() < thresholds_.sharing) {
            return std::nullopt;
        }
        const Grid& grid = forest_.grid();
        cellsBefore_.resize(grid.ny + 1);
        for (int y = 0; y < grid.ny; ++y) {
            std::size_t count = cellsBefore_[y];
            for (int x = 0; x < grid.nx; ++x) {
                const auto [begin, end] = forest_.clip(cells_, grid.column(x, y));
                count += std::max(end - begin, 0);
            }
            cellsBefore_[y + 1] = count;
        }
        return searchHalves(0, grid.ny, halvings, progress);
    }

    bool hasGivenUp() const { return hasGivenUp_; }

private:
    /// Only the first strip reports its progress.
    std::optional<Roots> searchHalves(int first, int end, int halvings, const Progress& progress) {
        const std::size_t count = cellsBefore_[end] - cellsBefore_[first];
        if (halvings == 0 || count < thresholds_.sharing || end - first < 2) {
            return std::nullopt;
        }
        const auto halfway = std::lower_bound(&cellsBefore_[first + 1], &cellsBefore_[end - 1],
                                              cellsBefore_[first] + count / 2);
        const int middle = static_cast<int>(halfway - cellsBefore_.data());
        Roots left;
        Roots ofSecond;
        runSideBySide([&] { left = search(first, middle, halvings - 1, progress); },
                      [&] { ofSecond = search(middle, end, halvings - 1, Progress(&progress)); });
        left.insert(left.end(), ofSecond.begin(), ofSecond.end());
        return hasGivenUp_ ? std::nullopt : std::optional(std::move(left));
    }

    Roots search(int first, int end, int halvings, const Progress& progress) {
        const std::optional<Roots> ofHalves = searchHalves(first, end, halvings, progress);
        const Progress silent(&progress);
        const Progress& own = ofHalves ? silent : progress;
        ForestPart part{cells_, first, end};
        if (ofHalves) {
            part.startOnlyFrom(*ofHalves);
        }
        if (direction_ == Direction::up) {
            return moveExcesses(forest_, part, own);
        }
        std::optional<Roots> left = hasGivenUp_ ? std::nullopt : moveDeficits(forest_, part, own);
        if (!left) {
            hasGivenUp_ = true;
        }
        return std::move(left).value_or(Roots());
    }

    PitForest& forest_;
    CellRanges cells_;
    Direction direction_;
    const Thresholds& thresholds_;
    std::vector<std::size_t> cellsBefore_; ///< By row.
    std::atomic<bool> hasGivenUp_ = false;
};

/// Enough for a strip a thread. Thinner strips would leave too much to do when they join.
int halvingsForThreads() {
    const std::size_t threads = std::min<std::size_t>(
        tbb::this_task_arena::max_concurrency(),
        tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism));
    constexpr int most = 3;
    return std::min(static_cast<int>(std::bit_width(threads - 1)), most);
}

void addExtrasNeeded(PitForest& forest, ForestPit& pit) {
    for (std::size_t index = 0; index < pit.extras.size(); ++index) {
        const auto* tails =
            forest.stored(Direction::down).find(forest.vertexAt(forest.siteOfExtra(index)));
        const auto isInPit = [&](Site site) { return forest.isIn(pit, site); };
        if (!pit.extras[index] && tails != nullptr && std::ranges::any_of(tails->others, isInPit)) {
            pit.extras[index] = true;
        }
    }
}

} // namespace

GuidedSolve::GuidedSolve(PitForest& forest, const BlockValues* values, const Progress& progress)
    : forest_(forest), values_(values),
      progress_(progress), all_{forest.region().floors(), forest.region().ceilings()} {}

void GuidedSolve::startFrom(std::span<const Bench> floors, const Thresholds& thresholds) {
    ForestPit guess = validPitNear(floors);
    barForbiddenCells(guess, all_.high);
    const CellRanges inside{guess.floors, all_.high};
    const CellRanges outside{all_.low, guess.floors};
    const int rows = forest_.grid().ny;
    const int halvings = halvingsForThreads();
    const Progress silent(&progress_);
    std::optional<Roots> deficits;
    std::optional<Roots> excesses;
    runSideBySide(
        [&] {
            StripSearch strips(forest_, inside, Direction::down, thresholds);
            const std::optional<Roots> ofStrips = strips.searchStrips(halvings, progress_);
            ForestPart whole{inside, 0, rows, guess.extras};
            if (ofStrips) {
                whole.startOnlyFrom(*ofStrips);
            }
            if (!strips.hasGivenUp()) {
                deficits = moveDeficits(forest_, whole, ofStrips ? silent : progress_);
            }
        },
        [&] {
            excesses = StripSearch(forest_, outside, Direction::up, thresholds)
                           .searchStrips(halvings, silent);
        });
    ForestPart rest = restAfter(guess, deficits);
    if (deficits && excesses) {
        rest.startOnlyFrom(*excesses);
    }
    excessesBeyond_ = moveExcesses(forest_, rest, progress_);
}

void GuidedSolve::goOnFrom(const ForestPit& pit, std::span<const SiteArc> arcs) {
    ForcedCells needed(forest_, Direction::up, pit, progress_);
    needed.ignoreFlows();
    needed.growAlong(arcs);
    ForestPit guess = needed.pit();
    barForbiddenCells(guess, pit.floors);
    const std::vector<Vertex> freed = forest_.cutFlowsInto(guess, pit.floors, progress_);
    const Progress silent(&progress_);
    const ForestPart inside{
        {guess.floors, all_.high}, 0, forest_.grid().ny, guess.extras, pit.floors};
    const auto deficits = moveDeficits(forest_, inside, silent);
    ForestPart rest = restAfter(guess, deficits);
    if (deficits) {
        rest.startOnlyFrom(freed);
    }
    excessesBeyond_ = moveExcesses(forest_, rest, silent);
}

/// With no `deficits`, the inside was not solved, and nothing is certain.
ForestPart GuidedSolve::restAfter(const ForestPit& guess,
                                  const std::optional<std::vector<Vertex>>& deficits) {
    if (deficits) {
        ForcedCells left(forest_, Direction::down, guess, progress_);
        left.growFrom(*deficits);
        certain_ = left.pit();
    } else {
        certain_ = forest_.pitOf(all_.high);
    }
    ForestPart rest{{all_.low, certain_.floors}, 0, forest_.grid().ny, certain_.extras};
    rest.extras.flip();
    return rest;
}

ForestPit GuidedSolve::bestPit() const {
    ForcedCells pit(forest_, Direction::up, certain_, progress_);
    pit.growFrom(excessesBeyond_);
    return pit.pit();
}

void GuidedSolve::barForbiddenCells(ForestPit& guess, std::span<const Bench> checkedFrom) {
    if (values_ != nullptr) {
        forest_.barForbiddenCells(*values_, {guess.floors, checkedFrom}, progress_);
    }
    addExtrasNeeded(forest_, guess);
}

/// It holds every cell above the region, and none below.
ForestPit GuidedSolve::validPitNear(std::span<const Bench> floors) const {
    const ActiveRegion& region = forest_.region();
    std::vector<Bench> near(floors.size());
    bool takesAll = true;
    for (std::size_t column = 0; column < floors.size(); ++column) {
        near[column] = static_cast<Bench>(
            std::min(std::max<int>(floors[column], region.floor(column)), region.ceiling(column)));
        takesAll = takesAll && near[column] <= region.floor(column);
    }
    if (takesAll) {
        return forest_.pitOf(near);
    }
    if (forest_.arcs().rule() != nullptr) {
        ForcedCells pit(forest_, Direction::up, forest_.pitOf(all_.high), progress_);
        pit.ignoreFlows();
        pit.growTo(near);
        return pit.pit();
    }
    ConeSpread left(forest_.grid(), forest_.arcs().commonSteps(), Direction::down);
    for (std::size_t column = 0; column < near.size(); ++column) {
        left.add(column, near[column] - 1);
    }
    return forest_.pitOf(left.close());
}

} // namespace pitwright
