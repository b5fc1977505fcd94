#pragma once

#include "core/solver/cones/active_region.h"

// Precedence as a digraph, for the methods that need every arc. Each charge is a last vertex.
namespace pitwright {

struct StoredPrecedence {
    std::vector<std::uint32_t> cells; ///< By vertex.
    Digraph graph;
    std::vector<std::uint16_t> stepOfArc; ///< By arc between two cells.
};

/// Among the cells of the region. Throws Error where requireRoomForArcs does.
StoredPrecedence storePrecedence(const Grid& grid, const PrecedencePattern& pattern,
                                 const ActiveRegion& region, std::span<const Charge> charges);

/// A file's precedence, between rows, may let a block be mined from under another, so every block
/// below a charged cell needs the charge too.
Digraph withCharges(const BlockModel& model, const Digraph& precedence,
                    std::span<const Charge> charges);

} // namespace pitwright
