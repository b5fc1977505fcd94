#pragma once

namespace pitwright {

/// A position or a size, in any one unit of length. Always doubles: at UTM northings a float
/// steps by half a metre.
struct Point {
    double x = 0;
    double y = 0;
    double z = 0;

    bool operator==(const Point&) const = default;
};

} // namespace pitwright
