#pragma once

#include "core/pit/limits.h"
#include "core/pit/reserves.h"

namespace pitwright {

struct Shell {
    double factor = 1;
    Pit pit;

    // Of the whole pit, with the shells inside it. Both values are less the obstacles moved.
    std::size_t blocks = 0;
    Tally total;      ///< At base prices, with each row sent where those would send it.
    double value = 0; ///< At base prices.
    double valueAtFactor = 0;

    /// By bench: what it adds to the shell before.
    std::vector<Tally> added;
    /// By obstacle: see benchOfContact.
    std::vector<std::optional<int>> contacts;

    /// From 1 for the end of a pushback that was cut short of the shell at its factor; otherwise 0.
    int part = 0;
    /// False for a part, and for a shell that a minimum width has changed.
    bool isOptimal = true;
    /// With a minimum width, and not for a part: no pit is worth more at its factor.
    std::optional<double> upperBound;
};

/// Nested pits, from the smallest, with what each holds.
struct Shells {
    /// `pits` is by factor.
    Shells(const Valuation& valuation, const Ground& ground, const PlacedLimits& limits,
           std::span<const double> factors, std::vector<Pit> pits);
    /// Of any nested pits, which may cut through cells. Each has the factor 1.
    Shells(const Valuation& valuation, const Ground& ground, const PlacedLimits& limits,
           std::vector<Pit> pits);

    std::vector<const Pit*> pits() const;

    /// The index of the one whose factor is nearest.
    std::size_t nearest(double factor) const;
    /// The same for one of its parts, or for the whole if it has no such part.
    std::size_t nearest(double factor, int part) const;

    std::vector<Shell> list;
    /// By cell: the first shell that takes it, counted from 1; or 0.
    LargeArray<std::uint16_t> numberOfCell;
    std::vector<double> obstacleCosts;
    /// Empty unless they were fitted to pushbacks, which then end at these and no others.
    std::vector<std::size_t> pushbackEnds;
};

} // namespace pitwright
