#pragma once

#include <cstdint>

namespace pitwright {

/// Seeded random numbers (SplitMix64). The standard distributions differ between libraries; these
/// give the same sequence everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t bits() {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    /// From `low` to `high`, both included.
    template <class Integer>
    Integer integer(Integer low, Integer high) {
        const auto range = static_cast<std::uint64_t>(high - low) + 1;
        return low + static_cast<Integer>(bits() % range);
    }

    double real(double low, double high) {
        return low + (high - low) * (static_cast<double>(bits() >> 11) * 0x1p-53);
    }

    bool chance(double probability) { return real(0, 1) < probability; }

private:
    std::uint64_t state_;
};

} // namespace pitwright
