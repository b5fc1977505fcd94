#include "core/geometry/ring_nesting.h"

#include "core/support/interruption.h"

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

/// More than rounded coordinates and flattened arcs can part two lines that are drawn as one.
constexpr double onTheLine = 0.03;

struct PlanBox {
    explicit PlanBox(const Polygon& ring) {
        for (const Point& corner : ring) {
            low = {std::min(low.x, corner.x), std::min(low.y, corner.y)};
            high = {std::max(high.x, corner.x), std::max(high.y, corner.y)};
        }
    }

    bool holds(const PlanBox& other) const {
        return other.low.x >= low.x - onTheLine && other.low.y >= low.y - onTheLine &&
               other.high.x <= high.x + onTheLine && other.high.y <= high.y + onTheLine;
    }

    Point low{HUGE_VAL, HUGE_VAL};
    Point high{-HUGE_VAL, -HUGE_VAL};
};

bool isOnBorder(const Polygon& ring, Point point) {
    for (std::size_t corner = 0; corner < ring.size(); ++corner) {
        const Point& from = ring[corner];
        const Point& to = ring[(corner + 1) % ring.size()];
        const double east = to.x - from.x;
        const double north = to.y - from.y;
        const double along = ((point.x - from.x) * east + (point.y - from.y) * north) /
                             (east * east + north * north);
        const double share = std::fmin(std::fmax(along, 0), 1);
        const double offEast = from.x + share * east - point.x;
        const double offNorth = from.y + share * north - point.y;
        if (offEast * offEast + offNorth * offNorth <= onTheLine * onTheLine) {
            return true;
        }
    }
    return false;
}

/// The shares of the way from `a` to `b` at which the ring crosses it, with 0 and 1, in order.
std::vector<double> cutsAlong(Point a, Point b, const Polygon& ring) {
    std::vector<double> cuts{0, 1};
    const auto sideOf = [&](Point at) {
        return (b.x - a.x) * (at.y - a.y) - (b.y - a.y) * (at.x - a.x);
    };
    for (std::size_t corner = 0; corner < ring.size(); ++corner) {
        const Point& from = ring[corner];
        const Point& to = ring[(corner + 1) % ring.size()];
        if (sideOf(from) * sideOf(to) <= 0 && sideOf(from) != sideOf(to)) {
            const double share =
                ((from.x - a.x) * (to.y - from.y) - (from.y - a.y) * (to.x - from.x)) /
                (sideOf(to) - sideOf(from));
            if (share > 0 && share < 1) {
                cuts.push_back(share);
            }
        }
    }
    std::ranges::sort(cuts);
    return cuts;
}

} // namespace

double areaOf(const Polygon& ring) {
    double twice = 0;
    for (std::size_t corner = 1; corner + 1 < ring.size(); ++corner) {
        twice += (ring[corner].x - ring[0].x) * (ring[corner + 1].y - ring[0].y) -
                 (ring[corner + 1].x - ring[0].x) * (ring[corner].y - ring[0].y);
    }
    return std::abs(twice) / 2;
}

bool liesWithin(const Polygon& inner, const Polygon& outer) {
    if (!PlanBox(outer).holds(PlanBox(inner))) {
        return false;
    }
    for (std::size_t corner = 0; corner < inner.size(); ++corner) {
        stopIfCancelled();
        const Point& a = inner[corner];
        const Point& b = inner[(corner + 1) % inner.size()];
        const std::vector<double> cuts = cutsAlong(a, b, outer);
        for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
            const double share = (cuts[cut - 1] + cuts[cut]) / 2;
            const Point middle{std::lerp(a.x, b.x, share), std::lerp(a.y, b.y, share)};
            if (!encloses(outer, middle) && !isOnBorder(outer, middle)) {
                return false;
            }
        }
    }
    return true;
}

bool isSameRing(const Polygon& one, const Polygon& other) {
    return PlanBox(one).holds(PlanBox(other)) && liesWithin(one, other) && liesWithin(other, one);
}

std::vector<RingedArea> nestRings(const std::vector<Polygon>& rings) {
    const std::vector<PlanBox> boxes(rings.begin(), rings.end());
    std::vector<std::vector<std::size_t>> around(rings.size());
    for (std::size_t inner = 0; inner < rings.size(); ++inner) {
        stopIfCancelled();
        for (std::size_t outer = 0; outer < rings.size(); ++outer) {
            if (outer != inner && boxes[outer].holds(boxes[inner]) &&
                areaOf(rings[inner]) < areaOf(rings[outer]) &&
                liesWithin(rings[inner], rings[outer])) {
                around[inner].push_back(outer);
            }
        }
    }
    std::vector<RingedArea> areas;
    for (std::size_t outer = 0; outer < rings.size(); ++outer) {
        if (around[outer].size() % 2 == 1) {
            continue;
        }
        RingedArea& area = areas.emplace_back(1, rings[outer]);
        for (std::size_t inner = 0; inner < rings.size(); ++inner) {
            // A hole in an island belongs to the island alone.
            const auto isIsland = [&](std::size_t ring) {
                return around[ring].size() % 2 == 0 &&
                       std::ranges::binary_search(around[ring], outer);
            };
            if (around[inner].size() % 2 == 1 && std::ranges::binary_search(around[inner], outer) &&
                std::ranges::none_of(around[inner], isIsland)) {
                area.push_back(rings[inner]);
            }
        }
    }
    return areas;
}

std::vector<Polygon> bordersWithinOthers(const std::vector<RingedArea>& areas) {
    std::vector<PlanBox> boxes;
    boxes.reserve(areas.size());
    for (const RingedArea& area : areas) {
        boxes.emplace_back(area.front());
    }
    std::vector<Polygon> borders;
    for (std::size_t inner = 0; inner < areas.size(); ++inner) {
        stopIfCancelled();
        const Polygon& border = areas[inner].front();
        const auto holdsIt = [&](const Polygon& ring) { return liesWithin(border, ring); };
        for (std::size_t outer = 0; outer < areas.size(); ++outer) {
            const RingedArea& rings = areas[outer];
            if (boxes[outer].holds(boxes[inner]) &&
                areaOf(border) < 0.999 * areaOf(rings.front()) && holdsIt(rings.front()) &&
                std::none_of(rings.begin() + 1, rings.end(), holdsIt)) {
                borders.push_back(border);
                break;
            }
        }
    }
    return borders;
}

} // namespace pitwright
