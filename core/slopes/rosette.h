#pragma once

#include "core/support/degrees.h"

#include <string>
#include <string_view>
#include <vector>

namespace pitwright {

/// The wall angle in each direction. An azimuth is clockwise from true north and points from the
/// block out to the wall, so the entry at 90 governs the east wall. Between entries the angle is
/// linear in azimuth, wrapping through 360.
class Rosette {
public:
    struct Entry {
        Degrees azimuth;
        Degrees angle; ///< From horizontal.

        bool operator==(const Entry&) const = default;
    };

    Rosette() : Rosette(Degrees{45}) {}
    /// Both throw Error (a bad setting) unless each angle is above 0 and at most 90, each azimuth
    /// is from 0 to 360, and no azimuth has two angles.
    explicit Rosette(Degrees angle);
    explicit Rosette(std::vector<Entry> entries);

    /// "45", or "0:45,90:50,180:40".
    static Rosette parse(std::string_view text);
    std::string toString() const;

    /// Sorted by azimuth.
    const std::vector<Entry>& entries() const { return entries_; }
    Degrees angleAt(Degrees azimuth) const;
    Degrees flattest() const;
    Degrees steepest() const;

    /// With every angle changed by the same amount, as far as 90 degrees allows.
    Rosette withFlattest(Degrees angle) const;

    bool operator==(const Rosette&) const = default;

private:
    std::vector<Entry> entries_;
};

} // namespace pitwright
