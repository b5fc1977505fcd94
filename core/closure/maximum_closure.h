#pragma once

#include "core/closure/closure.h"
#include "core/support/progress.h"

#include <optional>
#include <string>

namespace pitwright {

/// All but the first are from chapter 2 of A. F. Machado, "Uma generalização do problema de seleção
/// de vértices em digrafos", doctoral thesis, UNICAMP, 1991. Section numbers here are its own.
enum class ClosureMethod {
    pseudoflow,
    picard,          ///< A minimum cut by Dinic's method (2.1).
    bipartiteFlow,   ///< Algorithm I: the bipartite reduction, then Karzanov's method (2.3).
    bMatching,       ///< Algorithm II-A: the reduction, then a b-matching by phases (2.8).
    scaledBMatching, ///< Algorithm II-B: the same, with scaled capacities.
};

/// As on the command line, in the order of the enumeration.
std::vector<std::string> closureMethodNames();

struct ClosureOptions {
    ClosureMethod method = ClosureMethod::pseudoflow;
    Extreme extreme = Extreme::smallest;
    /// By arc, or empty: a flow from a like problem to start from. Pseudoflow gains nothing from
    /// one, and ignores it.
    std::span<const Amount> startingFlow;
};

/// Every method gives the same closure, with a flow for checkClosure. Empty if cancelled. Throws
/// Error where requireSolvable does, and if the method would not fit in memory.
std::optional<Closure> maximumClosure(const Digraph& graph, std::span<const Amount> values,
                                      const ClosureOptions& options = {},
                                      const Progress& progress = {});

/// Throws Error (a bad setting), naming the method to use, unless so many stored arcs would fit.
void requireRoomForArcs(double arcs);

} // namespace pitwright
