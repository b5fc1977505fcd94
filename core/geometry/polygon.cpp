#include "core/geometry/polygon.h"

#include <cmath>

namespace pitwright {

bool encloses(const Polygon& polygon, Point point) {
    bool inside = false;
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        const Point& from = polygon[corner];
        const Point& to = polygon[(corner + 1) % polygon.size()];
        if ((from.y > point.y) != (to.y > point.y) &&
            point.x < std::lerp(from.x, to.x, (point.y - from.y) / (to.y - from.y))) {
            inside = !inside;
        }
    }
    return inside;
}

bool encloses(const Polygon& outer, const Polygon& inner) {
    const auto straddles = [](Point a, Point b, Point from, Point to) {
        const auto side = [&](Point at) {
            return (to.x - from.x) * (at.y - from.y) - (to.y - from.y) * (at.x - from.x);
        };
        return side(a) * side(b) < 0;
    };
    for (std::size_t corner = 0; corner < inner.size(); ++corner) {
        const Point a = inner[corner];
        const Point b = inner[(corner + 1) % inner.size()];
        if (!encloses(outer, a)) {
            return false;
        }
        for (std::size_t other = 0; other < outer.size(); ++other) {
            const Point from = outer[other];
            const Point to = outer[(other + 1) % outer.size()];
            if (straddles(a, b, from, to) && straddles(from, to, a, b)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace pitwright
