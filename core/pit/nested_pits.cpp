#include "core/pit/nested_pits.h"

#include "core/proof/pit_prover.h"
#include "core/solver/pit_solver.h"
#include "core/solver/taut_lines.h"
#include "core/support/parallel.h"

#include <mutex>

namespace pitwright {
namespace {

class RingSolver {
public:
    RingSolver(const Grid& grid, std::span<const BlockValues> series,
               const PrecedencePattern& pattern, Extreme extreme, const ShellTest& test,
               std::span<const Pit> guesses, const Progress& progress)
        : grid_(grid), series_(series), arcs_(grid, pattern), prover_(grid, pattern),
          extreme_(extreme), test_(test), guesses_(guesses), progress_(progress),
          silent_(&progress), pits_(series.size()) {}

    NestedPitsAttempt solve() {
        // The smallest pit is often most of the largest. As an inner bound, it keeps that part out
        // of every ring.
        const std::size_t last = pits_.size() - 1;
        if (last == 0) {
            solveWhole(0);
        } else {
            Lines lines;
            Lines ofLast;
            runSideBySide([&] { ofLast = solveWhole(last); },
                          [&] {
                              lines = solveWhole(0);
                              freeFrom_ =
                                  startOfFreeCells(grid_, series_.front(), arcs_.widestSteps());
                          });
            std::ranges::copy(ofLast, std::back_inserter(lines));
            solveBetween(0, last, lines, Thresholds());
        }
        return {std::move(pits_), !silent_.cancelled()};
    }

private:
    /// With zones: those that were taut in the pits round a ring, and so are likely to be in it.
    using Lines = std::vector<CellArc>;

    Lines solveWhole(std::size_t index) {
        const std::vector<Bench> everything(grid_.columnCount());
        const std::vector<Bench> nothing(grid_.columnCount(), static_cast<Bench>(grid_.nz));
        return solveOne(index, {extreme_}, {everything, nothing});
    }

    void solveBetween(std::size_t inner, std::size_t outer, Lines lines, Thresholds thresholds) {
        if (inner + 1 == outer || silent_.cancelled()) {
            return;
        }
        const std::size_t middle = (inner + outer + 1) / 2;
        const PitRing ring{pits_[outer].floors, pits_[inner].floors};
        std::erase_if(lines, [&](const CellArc& line) {
            return !isInRing(line.tail, ring) || !isInRing(line.head, ring);
        });
        const Lines own = solveOne(middle,
                                   {.extreme = extreme_,
                                    .ring = ring,
                                    .freeFrom = freeFrom_,
                                    .likelyLines = lines,
                                    .thresholds = thresholds},
                                   ring);
        for (const std::size_t bound : {outer, inner}) {
            if (!pits_[bound].verdict.proven()) {
                pits_[middle].verdict = pits_[bound].verdict;
            }
        }
        std::ranges::copy(own, std::back_inserter(lines));
        // From here the rings keep the threads busy, and cutting them into strips would only add
        // work.
        thresholds.sharing = std::numeric_limits<std::size_t>::max();
        runSideBySide([&] { solveBetween(inner, middle, lines, thresholds); },
                      [&] { solveBetween(middle, outer, lines, thresholds); });
    }

    bool isInRing(std::size_t cell, const PitRing& ring) const {
        const auto z = static_cast<int>(cell / grid_.columnCount());
        const std::size_t column = cell % grid_.columnCount();
        return z >= ring.outer[column] && z < ring.inner[column];
    }

    Lines solveOne(std::size_t index, PitRequest request, const PitRing& bounds) {
        Lines likely;
        if (index < guesses_.size() && guesses_[index].tautLines) {
            likely.assign(request.likelyLines.begin(), request.likelyLines.end());
            std::ranges::copy(*guesses_[index].tautLines, std::back_inserter(likely));
            request.likelyLines = likely;
            request.guess = guesses_[index].floors;
        }
        auto solution = solvePit(arcs_, series_[index], request, silent_);
        if (!solution) {
            return {};
        }
        Pit& pit = pits_[index];
        pit.floors = solution->floors;
        Lines lines = arcs_.rule() != nullptr ? tautLinesOf(grid_, *solution) : Lines();
        pit.tautLines = std::make_shared<const Lines>(lines);
        if (test_ && !test_(pit.floors, bounds)) {
            silent_.cancel();
            return {};
        }
        pit.verdict = prover_.check(series_[index], *solution, extreme_,
                                    request.ring ? &bounds : nullptr, silent_);
        const std::scoped_lock lock(reporting_);
        progress_.report("Finding shells",
                         static_cast<double>(++solved_) / static_cast<double>(pits_.size()));
        return lines;
    }

    const Grid& grid_;
    std::span<const BlockValues> series_;
    const SlopeArcs arcs_;
    const PitProver prover_;
    Extreme extreme_;
    const ShellTest& test_;
    std::span<const Pit> guesses_;
    const Progress& progress_;
    Progress silent_;
    std::vector<Bench> freeFrom_;
    std::vector<Pit> pits_;
    std::mutex reporting_;
    std::size_t solved_ = 0;
};

} // namespace

std::optional<std::vector<Pit>> nestedPits(const Grid& grid, std::span<const BlockValues> series,
                                           const PrecedencePattern& pattern, Extreme extreme,
                                           const Progress& progress) {
    NestedPitsAttempt attempt =
        nestedPitsThatPass({}, {}, grid, series, pattern, extreme, progress);
    return attempt.isComplete ? std::optional(std::move(attempt.pits)) : std::nullopt;
}

NestedPitsAttempt nestedPitsThatPass(const ShellTest& test, const NestedPitsAttempt& earlier,
                                     const Grid& grid, std::span<const BlockValues> series,
                                     const PrecedencePattern& pattern, Extreme extreme,
                                     const Progress& progress) {
    return RingSolver(grid, series, pattern, extreme, test, earlier.pits, progress).solve();
}

} // namespace pitwright
