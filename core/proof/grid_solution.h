#pragma once

#include "core/closure/closure.h"
#include "core/slopes/precedence_pattern.h"
#include "core/support/large_array.h"

#include <optional>
#include <vector>

namespace pitwright {

/// An amount sent from a cell to one that it needs.
struct CellFlow {
    std::uint32_t cell = 0;
    std::uint32_t step = 0; ///< An index into GridSolution::steps.
    Amount amount = 0;
};

/// The cells between two pits, given by their floors. The inner one is taken as mined, and any
/// charge that it incurs as paid.
struct PitRing {
    std::span<const Bench> outer;
    std::span<const Bench> inner;
};

/// A pit under slope precedence, with the flow that certifies it (see closure.h).
struct GridSolution {
    std::vector<Bench> floors; ///< By column: the lowest bench taken, or nz if none is.
    Amount value = 0;          ///< In a PitRing, of its part of the pit.
    std::vector<Step> steps;
    LargeArray<CellFlow> flows;
    /// What cells pay towards charges. Here `step` is the charge's index.
    std::vector<CellFlow> payments;
    /// Where there are too many steps to try each from every cell: the arcs, with no amounts, that
    /// together with the flows force the pit to be the smallest or largest.
    std::optional<std::vector<CellFlow>> reasons;
};

} // namespace pitwright
