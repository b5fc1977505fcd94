#pragma once

#include "core/model/grid.h"
#include "core/slopes/rosette.h"

#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace pitwright {

/// From a block to one that it needs, in cells.
struct Step {
    int dx = 0;
    int dy = 0;
    int dz = 0;

    bool operator==(const Step&) const = default;
};

inline constexpr Degrees automaticErrorLimit{0.999};

/// The greatest size of each part.
Step longestOf(std::span<const Step> steps);

struct ZonedPrecedence;

/// Slope precedence, as steps that are the same from every cell, so that no arc is ever stored.
///
/// A block needs each block k benches above it, 1 <= k <= `benches`, whose centre is within
/// k * dz / tan(angle) horizontally, boundary included; and so on transitively.
///
/// Only steps that shorter ones do not imply are kept. A chain counts only if it stays within the
/// box between its ends, so that it never leaves the grid and the reduction is exact at the edges.
struct PrecedencePattern {
    static constexpr std::size_t maxSteps = 30'000;

    /// The relative slack on the cone's boundary.
    static constexpr double tolerance = 1e-9;

    Rosette rosette; ///< With zones, their flattest angle.
    int benches = 0;
    std::vector<Step> steps; ///< Nearest first.
    /// If set, a step binds only some cells.
    std::shared_ptr<const ZonedPrecedence> zones;
};

/// With no `benches`, takes the shortest reach at which no pit can have a slope error of 1 degree.
/// A reach beyond the top of the grid is the true cone. Throws Error (a bad setting) for a slope so
/// flat that it needs more than maxSteps.
PrecedencePattern buildPattern(const Grid& grid, const Rosette& rosette,
                               std::optional<int> benches);

void requireFewEnoughSteps(std::size_t steps, const Rosette& rosette);

} // namespace pitwright
