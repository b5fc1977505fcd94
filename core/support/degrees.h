#pragma once

#include <compare>
#include <numbers>

namespace pitwright {

/// An angle. A type of its own, so that it cannot be passed where radians are meant.
struct Degrees {
    double value = 0;

    constexpr double radians() const { return value * (std::numbers::pi / 180); }
    static constexpr Degrees fromRadians(double radians) {
        return {radians * (180 / std::numbers::pi)};
    }

    constexpr Degrees operator+(Degrees other) const { return {value + other.value}; }
    constexpr Degrees operator-(Degrees other) const { return {value - other.value}; }
    constexpr bool operator==(const Degrees&) const = default;
};

} // namespace pitwright
