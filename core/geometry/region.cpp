#include "core/geometry/region.h"

#include <polyclipping/clipper.hpp>

#include <numbers>

namespace pitwright {
namespace {

constexpr double stepsInAUnit = 8192;

ClipperLib::Path clipperPathOf(const PlanPath& path) {
    ClipperLib::Path steps;
    steps.reserve(path.size());
    for (const PlanPoint& point : path) {
        steps.emplace_back(std::llround(point.x * stepsInAUnit),
                           std::llround(point.y * stepsInAUnit));
    }
    return steps;
}

ClipperLib::Paths clipperPathsOf(const std::vector<PlanPath>& rings) {
    ClipperLib::Paths paths;
    std::ranges::transform(rings, std::back_inserter(paths), clipperPathOf);
    return paths;
}

PlanPath planPathOf(const ClipperLib::Path& steps) {
    PlanPath path;
    path.reserve(steps.size());
    for (const ClipperLib::IntPoint& point : steps) {
        path.push_back({double(point.X) / stepsInAUnit, double(point.Y) / stepsInAUnit});
    }
    return path;
}

/// Where two edges all but coincide they leave spikes, which an offset would swell into bumps.
Region regionFrom(ClipperLib::Paths paths) {
    constexpr double thinnestSpike = 4;
    ClipperLib::CleanPolygons(paths, thinnestSpike);
    Region region;
    for (const ClipperLib::Path& path : paths) {
        if (path.size() >= 3) {
            region.rings.push_back(planPathOf(path));
        }
    }
    return region;
}

Region clipped(ClipperLib::ClipType operation, const std::vector<PlanPath>& subject,
               const std::vector<PlanPath>& other,
               ClipperLib::PolyFillType rule = ClipperLib::pftNonZero) {
    ClipperLib::Clipper clipper;
    clipper.AddPaths(clipperPathsOf(subject), ClipperLib::ptSubject, true);
    clipper.AddPaths(clipperPathsOf(other), ClipperLib::ptClip, true);
    ClipperLib::Paths result;
    clipper.Execute(operation, result, rule, rule);
    return regionFrom(std::move(result));
}

Region offsetOf(const std::vector<PlanPath>& paths, double distance, ClipperLib::JoinType join,
                ClipperLib::EndType ends, double tolerance) {
    constexpr double longestMitre = 2;
    ClipperLib::ClipperOffset offset(longestMitre, tolerance * stepsInAUnit);
    offset.AddPaths(clipperPathsOf(paths), join, ends);
    ClipperLib::Paths result;
    offset.Execute(result, distance * stepsInAUnit);
    return regionFrom(std::move(result));
}

/// It may cross itself. What it goes round anticlockwise is the grown ring.
PlanPath movedOutwards(const PlanPath& ring, const Region::Reach& reach) {
    constexpr double sharpestMitre = 0.3;
    PlanPath moved;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const PlanPoint at = ring[index];
        const PlanPoint before = (ring[(index + ring.size() - 1) % ring.size()] - at).unit().left();
        const PlanPoint after = (at - ring[(index + 1) % ring.size()]).unit().left();
        const double distance = reach(at, (before + after).unit());
        const double turn = std::atan2(before.cross(after), before.dot(after));
        if (turn * distance < 0 && std::abs(turn) > 0.01) {
            moved.insert(moved.end(), {at + before * distance, at, at + after * distance});
            continue;
        }
        const int corners = 1 + static_cast<int>(std::abs(turn) / sharpestMitre);
        for (int corner = 0; corner < corners; ++corner) {
            const PlanPoint outwards =
                PlanPoint::towards(before.angle() + turn * (corner + 0.5) / corners);
            moved.push_back(at + outwards * (distance / std::cos(turn / corners / 2)));
        }
    }
    return moved;
}

/// Douglas and Peucker's method. The ring's last corner repeats its first.
void keepCornersBetween(const PlanPath& ring, std::size_t first, std::size_t last, double tolerance,
                        PlanPath& kept) {
    std::size_t furthest = first;
    double greatest = tolerance;
    for (std::size_t index = first + 1; index < last; ++index) {
        if (const double distance = distanceToSegment(ring[index], ring[first], ring[last]);
            distance > greatest) {
            greatest = distance;
            furthest = index;
        }
    }
    if (furthest == first) {
        kept.push_back(ring[first]);
        return;
    }
    keepCornersBetween(ring, first, furthest, tolerance, kept);
    keepCornersBetween(ring, furthest, last, tolerance, kept);
}

template <class Visit>
void forEachEdgeOf(const std::vector<PlanPath>& rings, Visit visit) {
    for (const PlanPath& ring : rings) {
        PlanPoint from = ring.back();
        for (const PlanPoint& to : ring) {
            visit(from, to);
            from = to;
        }
    }
}

} // namespace

double areaWithin(const PlanPath& ring) {
    double twiceArea = 0;
    for (std::size_t index = 1; index + 1 < ring.size(); ++index) {
        twiceArea += (ring[index] - ring[0]).cross(ring[index + 1] - ring[0]);
    }
    return twiceArea / 2;
}

PlanPath divided(const PlanPath& ring, double longestEdge) {
    PlanPath fine;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const PlanPoint edge = ring[(index + 1) % ring.size()] - ring[index];
        const int pieces = 1 + static_cast<int>(edge.length() / longestEdge);
        for (int piece = 0; piece < pieces; ++piece) {
            fine.push_back(ring[index] + edge * (double(piece) / pieces));
        }
    }
    return fine;
}

Region Region::within(const std::vector<PlanPath>& rings) {
    std::vector<PlanPath> turned = rings;
    for (PlanPath& ring : turned) {
        if (areaWithin(ring) < 0) {
            std::ranges::reverse(ring);
        }
    }
    return clipped(ClipperLib::ctUnion, turned, {});
}

Region Region::disc(PlanPoint centre, double radius, double tolerance) {
    const int corners =
        std::max(8, int(std::ceil(std::numbers::pi / std::sqrt(2 * tolerance / radius))));
    PlanPath ring;
    for (int corner = 0; corner < corners; ++corner) {
        ring.push_back(
            snapped(centre + PlanPoint::towards(2 * std::numbers::pi * corner / corners) * radius));
    }
    return {{ring}};
}

Region Region::around(const PlanPath& path, double reach, double tolerance) {
    return offsetOf({path}, reach, ClipperLib::jtRound, ClipperLib::etOpenRound, tolerance);
}

PlanPoint Region::snapped(PlanPoint point) {
    return {std::round(point.x * stepsInAUnit) / stepsInAUnit,
            std::round(point.y * stepsInAUnit) / stepsInAUnit};
}

double Region::area() const {
    double sum = 0;
    for (const PlanPath& ring : rings) {
        sum += areaWithin(ring);
    }
    return sum;
}

bool Region::holds(PlanPoint point) const {
    bool isInside = false;
    forEachEdgeOf(rings, [&](PlanPoint from, PlanPoint to) {
        if ((from.y > point.y) != (to.y > point.y) &&
            point.x < from.x + (point.y - from.y) / (to.y - from.y) * (to.x - from.x)) {
            isInside = !isInside;
        }
    });
    return isInside;
}

std::optional<double> Region::distanceAlong(PlanPoint from, PlanPoint direction) const {
    std::optional<double> nearest;
    forEachEdgeOf(rings, [&](PlanPoint start, PlanPoint end) {
        if ((direction.cross(start - from) > 0) != (direction.cross(end - from) > 0)) {
            const double distance =
                (start - from).cross(end - start) / direction.cross(end - start);
            if (distance >= 0 && distance < nearest.value_or(HUGE_VAL)) {
                nearest = distance;
            }
        }
    });
    return nearest;
}

Region Region::unitedWith(const Region& other) const {
    if (isEmpty() || other.isEmpty()) {
        return isEmpty() ? other : *this;
    }
    return clipped(ClipperLib::ctUnion, rings, other.rings);
}

Region Region::without(const Region& other) const {
    return isEmpty() || other.isEmpty() ? *this
                                        : clipped(ClipperLib::ctDifference, rings, other.rings);
}

Region Region::commonWith(const Region& other) const {
    return isEmpty() || other.isEmpty() ? Region{}
                                        : clipped(ClipperLib::ctIntersection, rings, other.rings);
}

Region Region::withoutHoles() const {
    std::vector<PlanPath> outer = rings;
    std::erase_if(outer, [](const PlanPath& ring) { return areaWithin(ring) < 0; });
    return outer.size() == rings.size() ? *this : within(outer);
}

std::vector<Region> Region::parts() const {
    if (rings.size() == 1) {
        return {*this};
    }
    ClipperLib::Clipper clipper;
    clipper.AddPaths(clipperPathsOf(rings), ClipperLib::ptSubject, true);
    ClipperLib::PolyTree tree;
    clipper.Execute(ClipperLib::ctUnion, tree, ClipperLib::pftNonZero);
    std::vector<Region> all;
    for (const ClipperLib::PolyNode* node = tree.GetFirst(); node != nullptr;
         node = node->GetNext()) {
        if (!node->IsHole()) {
            Region& part = all.emplace_back();
            part.rings.push_back(planPathOf(node->Contour));
            for (const ClipperLib::PolyNode* hole : node->Childs) {
                part.rings.push_back(planPathOf(hole->Contour));
            }
        }
    }
    return all;
}

Region Region::grown(double distance) const {
    if (isEmpty() || distance == 0) {
        return *this;
    }
    return grownBy([distance](PlanPoint, PlanPoint) { return distance; }, HUGE_VAL);
}

Region Region::grownRound(double distance, double tolerance) const {
    if (isEmpty() || distance == 0) {
        return *this;
    }
    return offsetOf(rings, distance, ClipperLib::jtRound, ClipperLib::etClosedPolygon, tolerance);
}

Region Region::grownBy(const Reach& reach, double spacing) const {
    std::vector<PlanPath> moved;
    moved.reserve(rings.size());
    for (const PlanPath& ring : rings) {
        moved.push_back(movedOutwards(divided(ring, spacing), reach));
    }
    return clipped(ClipperLib::ctUnion, moved, {}, ClipperLib::pftPositive);
}

Region Region::opened(double radius, double tolerance) const {
    return grown(-radius).grownRound(radius, tolerance);
}

Region Region::simplified(double tolerance) const {
    Region plain;
    for (PlanPath ring : rings) {
        ring.push_back(ring.front());
        PlanPath kept;
        keepCornersBetween(ring, 0, ring.size() - 1, tolerance, kept);
        if (kept.size() >= 3) {
            plain.rings.push_back(std::move(kept));
        }
    }
    return plain;
}

} // namespace pitwright
