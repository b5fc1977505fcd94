#pragma once

#include "core/schedule/schedule_problem.h"
#include "core/support/progress.h"

namespace pitwright {

struct Annealing {
    /// At the start, as a share of what a typical block gains by coming one period earlier.
    double heat = 1;
    std::uint64_t seed = 1;
    std::size_t sweeps = 0;
    /// It cools faster if its sweeps would take longer.
    double seconds = 0;
};

/// Simulated annealing, which moves one block by one period at a time and never breaks precedence.
/// Limits are soft, since under hard ones a full period could neither give nor take: each has a
/// price that follows its overrun, and a quadratic penalty that stiffens as it cools. Returns the
/// best feasible schedule that it passed, or `start`, which must be feasible.
std::vector<Period> anneal(const ScheduleProblem& problem, const Digraph& neededBy,
                           std::vector<Period> start, const Annealing& annealing,
                           const Progress& progress);

} // namespace pitwright
