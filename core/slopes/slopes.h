#pragma once

#include "core/model/column_cover.h"
#include "core/slopes/rosette.h"

#include <optional>

namespace pitwright {

/// The blocks that meet every condition given.
struct SlopeZone {
    std::string name;
    Rosette rosette;

    /// A column, with the categories or codes that belong, or else a range of its numbers.
    std::optional<std::string> column;
    std::vector<std::string> values;
    std::optional<double> least;
    std::optional<double> greatest;

    /// The elevations of block centres: from `lowest` up to, and not including, `highest`.
    std::optional<double> lowest;
    std::optional<double> highest;
    Polygon polygon;

    bool operator==(const SlopeZone&) const = default;
};

struct Slopes {
    /// A reach that no grid is taller than: the true cone.
    static constexpr int allBenches = 1'000'000;

    /// If empty: the model's own precedence where its format has one, and otherwise 45 degrees.
    std::optional<Rosette> rosette;
    /// If empty: the shortest reach that keeps the slope error under 1 degree.
    std::optional<int> benches;
    /// A block takes the first zone that holds it; or else its angle in `angleColumn`, if it has
    /// one; or else `rosette`.
    std::vector<SlopeZone> zones;
    std::optional<std::string> angleColumn;

    bool varyByBlock() const { return !zones.empty() || angleColumn; }
    bool operator==(const Slopes&) const = default;
};

} // namespace pitwright
