#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace pitwright {

/// A position or a step, seen from above.
struct PlanPoint {
    double x = 0;
    double y = 0;

    /// Of length 1, anticlockwise from the x axis.
    static PlanPoint towards(double radians) { return {std::cos(radians), std::sin(radians)}; }

    PlanPoint operator+(PlanPoint other) const { return {x + other.x, y + other.y}; }
    PlanPoint operator-(PlanPoint other) const { return {x - other.x, y - other.y}; }
    PlanPoint operator*(double factor) const { return {x * factor, y * factor}; }
    double dot(PlanPoint other) const { return x * other.x + y * other.y; }
    /// Positive if the other points to its left.
    double cross(PlanPoint other) const { return x * other.y - y * other.x; }
    double length() const { return std::sqrt(dot(*this)); }
    double angle() const { return std::atan2(y, x); }
    PlanPoint left() const { return {-y, x}; }
    /// Along x if it has no length.
    PlanPoint unit() const { return length() > 0 ? *this * (1 / length()) : PlanPoint{1, 0}; }

    bool operator==(const PlanPoint&) const = default;
};

using PlanPath = std::vector<PlanPoint>;

inline double distanceToSegment(PlanPoint point, PlanPoint from, PlanPoint to) {
    const PlanPoint along = to - from;
    const double square = along.dot(along);
    const double share = square > 0 ? std::clamp((point - from).dot(along) / square, 0.0, 1.0) : 0;
    return (point - from - along * share).length();
}

} // namespace pitwright
