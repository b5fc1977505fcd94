#pragma once

#include "core/geometry/boundary_rings.h"

#include <Eigen/Core>

#include <vector>

namespace pitwright {

/// A curve in place of a staircase, in cells.
///
/// Each edge of the staircase gives one vertex, which may only slide between the centres of the
/// two cells that the edge parts. So the curve keeps every centre on its proper side, and cannot
/// cross itself or another ring of the bench. Within that, it is made as even as it can be and
/// given the staircase's area.
class SmoothRing {
public:
    /// `furthest` caps each vertex's position, to keep it inside the bench above. `nearest` is the
    /// least, to leave room for the bench below.
    SmoothRing(const BoundaryRing& ring, std::vector<double> nearest, std::vector<double> furthest);

    /// 0 at the marked cell's centre, 1 at the unmarked one's.
    double position(std::size_t edge) const { return positions_[edge]; }

    /// Leaves out those that lie on a straight line.
    std::vector<Eigen::Vector2d> vertices() const;

private:
    Eigen::Vector2d vertex(std::size_t edge) const;
    Eigen::Vector2d neighbour(std::size_t edge, int side) const;
    double area() const;
    void slide(std::size_t edge, double by);
    void relax(double strength);
    void growTo(double wanted);

    const BoundaryRing& ring_;
    std::vector<double> nearest_;
    std::vector<double> furthest_;
    std::vector<double> positions_;
};

} // namespace pitwright
