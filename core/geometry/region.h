#pragma once

#include "core/geometry/plan_point.h"

#include <functional>
#include <optional>

namespace pitwright {

/// Some ground in plan: rings that do not cross, anticlockwise round it and clockwise round its
/// holes. Unions and offsets are Clipper's, in integers, so corners lie on a fine lattice.
struct Region {
    std::vector<PlanPath> rings;

    /// All that any of the rings goes round, either way. They may cross.
    static Region within(const std::vector<PlanPath>& rings);
    /// No point of its ring is more than `tolerance` inside the circle.
    static Region disc(PlanPoint centre, double radius, double tolerance);
    /// All within `reach` of an open path.
    static Region around(const PlanPath& path, double reach, double tolerance);
    /// The nearest point that a corner can have.
    static PlanPoint snapped(PlanPoint point);

    bool isEmpty() const { return rings.empty(); }
    double area() const;
    bool holds(PlanPoint point) const;
    /// How far a ray goes before it meets a ring.
    std::optional<double> distanceAlong(PlanPoint from, PlanPoint direction) const;

    Region unitedWith(const Region& other) const;
    Region without(const Region& other) const;
    Region commonWith(const Region& other) const;
    Region withoutHoles() const;
    /// Those that do not touch, each with its holes.
    std::vector<Region> parts() const;

    // A negative distance shrinks it.
    /// Each edge stays parallel to its old self, and only sharp corners are cut.
    Region grown(double distance) const;
    Region grownRound(double distance, double tolerance) const;
    /// As grown(), by a distance that varies gently. It is asked for every `spacing`.
    using Reach = std::function<double(PlanPoint at, PlanPoint outwards)>;
    Region grownBy(const Reach& reach, double spacing) const;
    /// What discs of this radius can cover, inside it.
    Region opened(double radius, double tolerance) const;

    /// With fewer corners. No ring moves by more than `tolerance`.
    Region simplified(double tolerance) const;
};

/// A hole's is negative.
double areaWithin(const PlanPath& ring);
/// With more corners, so that no edge of the ring is longer.
PlanPath divided(const PlanPath& ring, double longestEdge);

} // namespace pitwright
