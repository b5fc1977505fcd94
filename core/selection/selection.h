#pragma once

#include "core/closure/maximum_closure.h"

#include <functional>

namespace pitwright {

// Generalized selection (the thesis's chapters 3 and 4): maximise the sum of values[i] * x[i] over
// whole numbers lower[i] <= x[i] <= upper[i], with x[tail] - x[head] <= limit for each arc. Closure
// is the case of bounds 0 and 1 and limits 0.

struct DifferenceArc {
    Vertex tail = 0;
    Vertex head = 0;
    Amount limit = 0;
};

struct SelectionProblem {
    /// On each bound and limit, and on the sum of the values' sizes.
    static constexpr Amount largest = Amount{1} << 60;

    std::vector<Amount> values;
    std::vector<Amount> lower;
    std::vector<Amount> upper;
    std::vector<DifferenceArc> arcs;

    /// Throws Error for lists of unequal length, a vertex out of range, or a number past `largest`.
    void requireValid() const;
};

/// Why there is no solution: a cycle of constraints whose limits sum to less than 0.
struct Conflict {
    std::vector<std::size_t> arcs; ///< Each one's head is the next one's tail.
    /// If set, the cycle passes through two bounds: from the lower one of `from`, along the arcs,
    /// to the upper one of `to`.
    bool throughBounds = false;
    Vertex from = 0;
    Vertex to = 0;

    std::string describe(const SelectionProblem& problem) const;
};

struct Selection {
    std::optional<Conflict> conflict; ///< If set, nothing else is.
    std::vector<Amount> x;
    Amount value = 0;
    std::size_t iterations = 0; ///< Closure problems solved, or simplex pivots.
    std::size_t phases = 0;     ///< Summed over those closures: what the thesis's tables count.
    Verdict verdict;
};

enum class SelectionMethod {
    automatic,         ///< minCostFlow, or scaling should that stall.
    ascent,            ///< Algorithm I (4.3).
    bipartite,         ///< Algorithm II (4.5).
    scaling,           ///< Algorithm III (4.6).
    minCostFlow,       ///< Through the dual flow problem (3.3.3).
    weightedBMatching, ///< The bipartite form, through its dual b-matching (3.2.3).
};

/// As on the command line, in the order of the enumeration.
std::vector<std::string> selectionMethodNames();

/// One iteration of Algorithm I, II or III.
struct SelectionStep {
    /// The vertices raised. In II and III, the vertex after the last is the thesis's v0: to raise
    /// it is to lower all the rest.
    std::vector<Vertex> closure;
    Amount step = 0;
    std::vector<Amount> x; ///< Afterwards. In II and III it need not be feasible until the end.
};

struct SelectionOptions {
    SelectionMethod method = SelectionMethod::automatic;
    ClosureMethod closure = ClosureMethod::pseudoflow;
    std::function<void(const SelectionStep&)> trace;
};

/// Solves, and has the answer checked. Where several are best, methods may differ in which they
/// give. Empty if cancelled. Throws Error for an invalid problem, a best value that overflows, or a
/// bipartite form that would not fit in memory.
std::optional<Selection> solveSelection(const SelectionProblem& problem,
                                        const SelectionOptions& options = {},
                                        const Progress& progress = {});

} // namespace pitwright
