#include "core/pit/nested_pits.h"

#include "core/pit/active_region.h"
#include "core/pit/grid_pseudoflow.h"
#include "core/pit/pit_checker.h"
#include "core/pit/ultimate_pit.h"
#include "core/slopes/zoned_precedence.h"
#include "core/support/parallel.h"

#include <mutex>

namespace pitwright {
namespace {

class RingSolver {
public:
    RingSolver(const Grid& grid, std::span<const BlockValues> series,
               const PrecedencePattern& pattern, Extreme extreme, const Progress& progress)
        : grid_(grid), series_(series), pattern_(pattern), extreme_(extreme), progress_(progress),
          silent_(&progress), pits_(series.size()) {}

    std::optional<std::vector<Pit>> solve() {
        // The smallest pit is often most of the largest. As an inner bound, it keeps that part out
        // of every ring.
        const std::size_t last = pits_.size() - 1;
        if (last == 0) {
            solveWhole(0);
        } else {
            runSideBySide([&] { solveWhole(last); },
                          [&] {
                              solveWhole(0);
                              freeFrom_ = startOfFreeCells(grid_, series_.front(), pattern_.steps);
                          });
            solveBetween(1, last, pits_.front(), pits_.back());
        }
        return progress_.cancelled() ? std::nullopt : std::optional(std::move(pits_));
    }

private:
    void solveWhole(std::size_t index) {
        pits_[index] =
            pitUnderSlopes(grid_, series_[index], pattern_, {.extreme = extreme_}, silent_)
                .value_or(Pit{});
        reportOne();
    }

    void reportOne() {
        const std::scoped_lock lock(reporting_);
        progress_.report("Finding shells",
                         static_cast<double>(++solved_) / static_cast<double>(pits_.size()));
    }

    /// Those from `first` up to `end`.
    void solveBetween(std::size_t first, std::size_t end, const Pit& inner, const Pit& outer) {
        if (first == end || progress_.cancelled()) {
            return;
        }
        const std::size_t middle = (first + end) / 2;
        if (solveOne(middle, inner, outer)) {
            runSideBySide([&] { solveBetween(first, middle, inner, pits_[middle]); },
                          [&] { solveBetween(middle + 1, end, pits_[middle], outer); });
        }
    }

    bool solveOne(std::size_t index, const Pit& inner, const Pit& outer) {
        const PitRing ring{outer.floors, inner.floors};
        auto solution =
            solveRing(grid_, series_[index], pattern_, ring, freeFrom_, extreme_, silent_);
        if (!solution || progress_.cancelled()) {
            return false;
        }
        Pit& pit = pits_[index];
        pit.verdict =
            !inner.verdict.proven() ? inner.verdict
            : !outer.verdict.proven()
                ? outer.verdict
                : checkPit(grid_, series_[index], pattern_.rosette, pattern_.benches, *solution,
                           extreme_, pattern_.zones ? &pattern_.zones->field : nullptr, &ring,
                           silent_);
        pit.floors = std::move(solution->floors);
        reportOne();
        return true;
    }

    const Grid& grid_;
    std::span<const BlockValues> series_;
    const PrecedencePattern& pattern_;
    Extreme extreme_;
    const Progress& progress_;
    const Progress silent_;
    std::vector<Bench> freeFrom_;
    std::vector<Pit> pits_;
    std::mutex reporting_;
    std::size_t solved_ = 0;
};

} // namespace

std::optional<std::vector<Pit>> nestedPits(const Grid& grid, std::span<const BlockValues> series,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress) {
    return RingSolver(grid, series, pattern, extreme, progress).solve();
}

} // namespace pitwright
