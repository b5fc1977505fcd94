#pragma once

#include <cstdint>

namespace pitwright {

/// A seeded random field. It depends only on position, so cells can be made in any order.
class Noise {
public:
    explicit Noise(std::uint64_t seed) : seed_(seed) {}

    /// A field that has nothing in common with this one.
    Noise another(std::uint64_t which) const;

    /// Smooth, with features about one unit across and finer ones on them. Mostly within -1 to 1.
    double smooth(double x, double y, double z, int octaves = 3) const;

    /// Independent at each lattice point, and close to the standard normal.
    double white(int x, int y, int z) const;

private:
    std::uint64_t bitsAt(std::int64_t x, std::int64_t y, std::int64_t z) const;
    double octave(double x, double y, double z) const;

    std::uint64_t seed_;
};

} // namespace pitwright
