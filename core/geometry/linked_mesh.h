#pragma once

#include "core/geometry/plan_point.h"
#include "core/geometry/triangle_mesh.h"

#include <optional>
#include <span>

namespace pitwright {

/// A surface with no overhang, whose anticlockwise triangles know their neighbours. Triangle t has
/// the edges 3t to 3t + 2, each of which starts at its corner.
class LinkedMesh {
public:
    using Id = std::uint32_t;
    static constexpr Id none = ~Id{0};

    explicit LinkedMesh(TriangleMesh mesh);

    const TriangleMesh& mesh() const { return mesh_; }
    Id triangleCount() const { return static_cast<Id>(mesh_.triangles.size()); }
    static Id next(Id edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
    /// The same edge in the triangle on its other side, if there is one.
    Id twinOf(Id edge) const { return twins_[edge]; }
    Id cornerOf(Id edge) const { return mesh_.triangles[edge / 3][edge % 3]; }
    const Point& startOf(Id edge) const { return mesh_.points[cornerOf(edge)]; }

    double areaOf(Id triangle) const;
    Point middleOf(Id triangle) const;
    /// From its lowest corner to its highest.
    double heightOf(Id triangle) const;
    /// It points uphill, and its length is the rise over the run.
    PlanPoint gradientOf(Id triangle) const;

    /// By a search of them all.
    std::optional<Id> triangleAt(PlanPoint point) const;

    /// Where a straight line in plan passes over one triangle.
    struct Crossing {
        Id triangle = 0;
        double from = 0; ///< Along the line.
        double to = 0;
        double fromElevation = 0;
        double toElevation = 0;
    };
    /// From a point in `triangle`, for `length` or to the surface's edge, whichever comes first.
    std::vector<Crossing> section(Id triangle, PlanPoint start, PlanPoint direction,
                                  double length) const;

    /// The edges that only one triangle has, in rings with the surface on their left.
    std::vector<std::vector<Id>> borders() const;

    /// Swaps the diagonals of faces steeper than `gentlest`, wherever that makes the steeper of two
    /// less so. Chosen in plan alone, they may cut across a crease. `fixed` are pairs of points.
    void easeFaces(std::span<const std::array<Id, 2>> fixed, double gentlest);

private:
    bool easeAcross(Id edge, double gentlest);

    TriangleMesh mesh_;
    std::vector<Id> twins_;
};

inline PlanPoint inPlan(const Point& point) {
    return {point.x, point.y};
}

} // namespace pitwright
