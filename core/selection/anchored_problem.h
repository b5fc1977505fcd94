#pragma once

#include "core/selection/selection.h"
#include "core/support/wide_integer.h"

namespace pitwright {

using Heights = std::vector<WideInteger>;

/// What a method found: a height for each vertex and the anchor. Only differences matter.
struct Rise {
    Heights heights;
    std::size_t iterations = 0;
    std::size_t phases = 0;
};

/// A selection measured from its least feasible point, so that no limit is negative, and with its
/// bounds turned into arcs to and from one more vertex (3.3.3, 4.4). That is the anchor, the
/// thesis's v0; its value brings the sum of the values to 0.
struct AnchoredProblem {
    AnchoredProblem(const SelectionProblem& problem, std::vector<Amount> leastPoint);

    Vertex anchor() const { return static_cast<Vertex>(least.size()); }
    Amount widestRange() const;
    /// The original problem's x.
    std::vector<Amount> pointAt(const Heights& heights) const;

    std::vector<Amount> least;
    std::vector<Amount> values;
    std::vector<Amount> ranges;      ///< From the least point to the upper bounds.
    std::vector<DifferenceArc> arcs; ///< Sorted by tail.
};

inline WideInteger slackOf(const DifferenceArc& arc, const Heights& heights) {
    return arc.limit - heights[arc.tail] + heights[arc.head];
}

} // namespace pitwright
