#pragma once

#include "core/solver/flow_search.h"

namespace pitwright {

/// The sizes, in cells, from which a short cut pays. No answer depends on them.
struct Thresholds {
    std::size_t guessing = 3'000;
    std::size_t sharing = 20'000;
};

/// Moves a forest's flow until no excess can reach a deficit by the arcs that the forest knows,
/// with a guess at the pit to say which way is quicker.
///
/// 1. Inside the guess, deficits move. There is ore to spare, so most are paid at once.
/// 2. What cannot reach a deficit that is left there is in a best pit, and needs nothing outside.
/// 3. In all the rest, excesses move. There is waste to spare, so most are spent at once.
///
/// Each stage only goes on from the flow of the last, so a bad guess costs time and nothing else.
/// If cancelled it stops short, and is of no more use.
///
/// The order of cells and labels, and the cut into strips, are the plainest ones: others gain under
/// a tenth, and so does joining cells before the search.
class GuidedSolve {
public:
    /// `values` may be null if no cell is forbidden.
    GuidedSolve(PitForest& forest, const BlockValues* values, const Progress& progress);

    /// For a forest that was just placed, and any floors at all. Both sides of the guess are cut
    /// into strips for the threads, and neighbouring strips then go on together.
    void startFrom(std::span<const Bench> floors, const Thresholds& thresholds);

    /// After the arcs, which `pit` breaks, have been stored. The guess is that pit, with all that
    /// it now needs.
    void goOnFrom(const ForestPit& pit, std::span<const SiteArc> arcs);

    /// One of the best pits, by the arcs that the forest knows.
    ForestPit bestPit() const;

private:
    ForestPit validPitNear(std::span<const Bench> floors) const;
    void barForbiddenCells(ForestPit& guess, std::span<const Bench> checkedFrom);
    ForestPart restAfter(const ForestPit& guess,
                         const std::optional<std::vector<Vertex>>& deficits);

    PitForest& forest_;
    const BlockValues* values_;
    const Progress& progress_;
    CellRanges all_;
    ForestPit certain_;
    std::vector<Vertex> excessesBeyond_;
};

} // namespace pitwright
