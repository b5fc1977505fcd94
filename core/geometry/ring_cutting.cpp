#include "core/geometry/ring_cutting.h"

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

/// Part of a ring that is all on one side of zero.
struct Stretch {
    std::vector<Point> points;
    bool isKept = false;

    double length() const {
        double sum = 0;
        for (std::size_t index = 1; index < points.size(); ++index) {
            sum += std::hypot(points[index].x - points[index - 1].x,
                              points[index].y - points[index - 1].y);
        }
        return sum;
    }
    double depth() const { return -std::ranges::min(points, {}, &Point::z).z; }
    void append(const Stretch& next) {
        points.insert(points.end(), next.points.begin(), next.points.end());
    }
};

std::vector<Stretch> cutAtZero(const std::vector<Point>& ring) {
    std::vector<Stretch> stretches{{{ring.front()}, ring.front().z > 0}};
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const Point& from = ring[index];
        const Point& to = ring[(index + 1) % ring.size()];
        if ((from.z > 0) != (to.z > 0)) {
            const double share = from.z / (from.z - to.z);
            const Point zero{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share), 0};
            stretches.back().points.push_back(zero);
            stretches.push_back({{zero}, to.z > 0});
        }
        stretches.back().points.push_back(to);
    }
    return stretches;
}

/// Neighbours of one kind become one, also across the ring's start.
std::vector<Stretch> joinedStretches(const std::vector<Stretch>& stretches) {
    std::vector<Stretch> joined;
    for (const Stretch& stretch : stretches) {
        if (!joined.empty() && joined.back().isKept == stretch.isKept) {
            joined.back().append(stretch);
        } else {
            joined.push_back(stretch);
        }
    }
    if (joined.size() > 1 && joined.back().isKept == joined.front().isKept) {
        joined.back().append(joined.front());
        joined.erase(joined.begin());
    }
    return joined;
}

std::vector<Point> turningPointsOf(const std::vector<Point>& points) {
    constexpr double rounding = 1e-9;
    std::vector<Point> kept;
    for (const Point& next : points) {
        if (!kept.empty() &&
            std::hypot(next.x - kept.back().x, next.y - kept.back().y) < rounding) {
            continue;
        }
        if (kept.size() > 1) {
            const Point& from = kept[kept.size() - 2];
            const Point& by = kept.back();
            const double turn =
                (by.x - from.x) * (next.y - by.y) - (by.y - from.y) * (next.x - by.x);
            if (std::abs(turn) < rounding) {
                kept.pop_back();
            }
        }
        kept.push_back(next);
    }
    return kept;
}

} // namespace

std::optional<std::vector<std::vector<Point>>> partsAboveZero(const std::vector<Point>& ring,
                                                              const Grazing& grazing) {
    std::vector<Stretch> stretches = joinedStretches(cutAtZero(ring));
    // A gap is never longer than what it joins, or a few crumbs would make a line of the air.
    const std::size_t count = stretches.size();
    for (std::size_t index = 0; count > 1 && index < count; ++index) {
        Stretch& gap = stretches[index];
        const double beside = stretches[(index + count - 1) % count].length() +
                              (count > 2 ? stretches[(index + 1) % count].length() : 0);
        gap.isKept = gap.isKept || (gap.length() <= std::min(grazing.longestGap, beside) &&
                                    gap.depth() <= grazing.deepestGap);
    }
    stretches = joinedStretches(stretches);
    if (stretches.size() == 1 && stretches.front().isKept) {
        return std::nullopt;
    }
    std::vector<std::vector<Point>> parts;
    for (const Stretch& stretch : stretches) {
        if (stretch.isKept && stretch.length() >= grazing.shortestPart) {
            parts.push_back(turningPointsOf(stretch.points));
        }
    }
    return parts;
}

} // namespace pitwright
