#pragma once

#include "core/closure/closure.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

/// The reduction of 2.2: an arc from each vertex of positive value to each vertex of negative value
/// that it reaches, and no others. Both graphs have the same best value. Vertices of value 0 get no
/// arcs, since they could carry no flow. Each vertex's heads are sorted.
///
/// O(|V+| m) time, and up to |V+| |V-| arcs: throws Error where requireRoomForArcs does, judging
/// first from a sample. Empty if cancelled.
std::optional<Digraph> bipartiteReduction(const Digraph& graph, std::span<const Amount> values,
                                          const Progress& progress = {});

/// Sends what each arc of the reduction carries along a path of the original graph.
std::vector<Amount> flowOfMatching(const Digraph& reduced, std::span<const Amount> matching,
                                   const Digraph& graph);

/// The reverse: splits a flow into paths, and keeps those that fit the values as a b-matching.
std::vector<Amount> matchingOfFlow(const Digraph& graph, std::span<const Amount> values,
                                   std::span<const Amount> flow, const Digraph& reduced);

} // namespace pitwright
