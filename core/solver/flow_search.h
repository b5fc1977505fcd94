#pragma once

#include "core/solver/pit_forest.h"

#include <optional>

namespace pitwright {

/// Vertices of a PitForest. No tree may lie partly in it.
struct ForestPart {
    CellRanges cells;
    int firstRow = 0;
    int endRow = 0;
    std::vector<bool> extras; ///< By extra vertex; empty for none.
    /// If given, by column: the bench from which up no root has anything to move, but for `roots`.
    std::span<const Bench> settledFrom;
    std::span<const Vertex> roots;

    /// No other cell has anything to move. These must outlive it.
    void startOnlyFrom(std::span<const Vertex> onlyRoots) {
        settledFrom = cells.low;
        roots = onlyRoots;
    }
};

// Each of these heeds only the arcs within the part, and returns the roots that are left with
// something to move. It stops short if cancelled. Parts that share no vertex may be searched at
// once.

/// Ore looks for the waste that it needs, until no excess can reach a deficit.
std::vector<Vertex> moveExcesses(PitForest& forest, const ForestPart& part,
                                 const Progress& progress);

/// Waste looks for the ore that needs it, to the same end. Where ore has much to spare, as inside a
/// pit, this is far less work. It gives up, and is empty, if that turns out untrue, or if the
/// deficits might overflow.
std::optional<std::vector<Vertex>> moveDeficits(PitForest& forest, const ForestPart& part,
                                                const Progress& progress);

} // namespace pitwright
