#include "core/schedule/block_schedule.h"

#include "core/schedule/real_closure.h"
#include "core/schedule/schedule_annealing.h"
#include "core/schedule/schedule_relaxation.h"
#include "core/schedule/schedule_rounding.h"
#include "core/support/stopwatch.h"

#include <tbb/parallel_for.h>

#include <array>

namespace pitwright {
namespace {

std::vector<Period> bestOfTwoChains(const ScheduleProblem& problem, const Relaxation& relaxation,
                                    double seconds, const std::function<double()>& secondsLeft,
                                    const Progress& progress) {
    // About half of what a core can do.
    constexpr double visitsInASecond = 2e7;
    constexpr double mostSweeps = 60'000;
    // A hot chain reshapes the first pits. A cool one keeps the rounding, which is better in haste.
    constexpr std::array heats{4.0, 0.5};
    const Digraph neededBy = reversed(problem.precedence);
    std::vector<Period> start =
        fitInOrder(problem, miningOrder(problem.precedence, relaxation.times));
    settle(problem, neededBy, start);
    const auto sweeps = static_cast<std::size_t>(
        std::min({mostSweeps, 200.0 * problem.size(), seconds * visitsInASecond / problem.size()}));
    std::array chains{start, start};
    const Progress silent(&progress);
    tbb::parallel_for(std::size_t{0}, chains.size(), [&](std::size_t chain) {
        if (const double left = secondsLeft(); sweeps > 0 && left > 0) {
            chains[chain] =
                anneal(problem, neededBy, start, {heats[chain], chain + 1, sweeps, left},
                       chain == 0 ? progress : silent);
        }
    });
    return std::move(chains[problem.npvOf(chains[0]) >= problem.npvOf(chains[1]) ? 0 : 1]);
}

} // namespace

std::optional<BlockSchedule> scheduleBlocks(const ScheduleProblem& problem, double seconds,
                                            std::span<const Period> known, const Progress& progress,
                                            double secondsSpent) {
    const Stopwatch stopwatch;
    const auto secondsLeft = [&] { return seconds - secondsSpent - stopwatch.seconds(); };
    // Leaving out all that lies beyond the ultimate pit loses no cash by any period's end.
    const auto pit = realClosure(problem.precedence, problem.values, progress);
    if (!pit) {
        return std::nullopt;
    }
    std::vector<Vertex> blocks;
    for (Vertex block = 0; block < problem.size(); ++block) {
        if (pit->chosen[block]) {
            blocks.push_back(block);
        }
    }
    BlockSchedule schedule{std::vector(problem.size(), problem.never())};
    if (!blocks.empty()) {
        const ScheduleProblem inPit = problem.within(blocks);
        const auto relaxation = relaxSchedule(inPit, 0.4 * seconds, progress);
        if (!relaxation) {
            return std::nullopt;
        }
        const std::vector<Period> periods =
            bestOfTwoChains(inPit, *relaxation, seconds, secondsLeft, progress);

        for (std::size_t index = 0; index < blocks.size(); ++index) {
            schedule.periods[blocks[index]] = periods[index];
        }
        problem.payChargesWhenMet(schedule.periods);
        schedule.bound = relaxation->bound;
    }
    if (problem.npvOf(schedule.periods) < 0) {
        schedule.periods.assign(problem.size(), problem.never());
    }
    if (!known.empty() && problem.npvOf(known) > problem.npvOf(schedule.periods)) {
        schedule.periods.assign(known.begin(), known.end());
    }
    schedule.npv = problem.npvOf(schedule.periods);
    return progress.cancelled() ? std::nullopt : std::optional(std::move(schedule));
}

} // namespace pitwright
