#include "core/geometry/smooth_ring.h"

#include <algorithm>

namespace pitwright {
namespace {

constexpr double margin = 0.04; // Keeps vertices that share a cell centre apart.
constexpr int passes = 40;

double cross(const Eigen::Vector2d& a, const Eigen::Vector2d& b) {
    return a.x() * b.y() - a.y() * b.x();
}

double steppedArea(const BoundaryRing& ring) {
    double area = 0;
    for (const BoundaryEdge& edge : ring) {
        area += edge.outX * (edge.x + 0.5 + 0.5 * edge.outX);
    }
    return area;
}

} // namespace

SmoothRing::SmoothRing(const BoundaryRing& ring, std::vector<double> nearest,
                       std::vector<double> furthest)
    : ring_(ring), nearest_(std::move(nearest)), furthest_(std::move(furthest)),
      positions_(ring.size(), 0.5) {
    const double wanted = steppedArea(ring);
    for (int pass = 0; pass < passes; ++pass) {
        // Taubin's pair of steps: the second gives back what the first shrinks.
        relax(0.6);
        relax(-0.55);
        growTo(wanted);
    }
    growTo(wanted);
}

Eigen::Vector2d SmoothRing::vertex(std::size_t edge) const {
    const BoundaryEdge& at = ring_[edge];
    return {at.x + 0.5 + at.outX * positions_[edge], at.y + 0.5 + at.outY * positions_[edge]};
}

Eigen::Vector2d SmoothRing::neighbour(std::size_t edge, int side) const {
    const std::size_t last = ring_.size() - 1;
    if (side > 0) {
        return vertex(edge == last ? 0 : edge + 1);
    }
    return vertex(edge == 0 ? last : edge - 1);
}

double SmoothRing::area() const {
    double twice = 0;
    for (std::size_t edge = 0; edge < ring_.size(); ++edge) {
        twice += cross(vertex(edge), neighbour(edge, 1));
    }
    return twice / 2;
}

void SmoothRing::slide(std::size_t edge, double by) {
    positions_[edge] = std::min(
        {std::max({positions_[edge] + by, margin, nearest_[edge]}), 1 - margin, furthest_[edge]});
}

void SmoothRing::relax(double strength) {
    // Only the distance from the chord counts: evening out the spacing would bend straight walls.
    std::vector<double> moves(ring_.size());
    for (std::size_t edge = 0; edge < ring_.size(); ++edge) {
        const Eigen::Vector2d before = neighbour(edge, -1);
        const Eigen::Vector2d chord = neighbour(edge, 1) - before;
        const Eigen::Vector2d out(ring_[edge].outX, ring_[edge].outY);
        moves[edge] = cross(chord, before - vertex(edge)) * cross(chord, out) / chord.squaredNorm();
    }
    for (std::size_t edge = 0; edge < ring_.size(); ++edge) {
        slide(edge, strength * moves[edge]);
    }
}

void SmoothRing::growTo(double wanted) {
    std::vector<double> gains(ring_.size());
    double total = 0;
    for (std::size_t edge = 0; edge < ring_.size(); ++edge) {
        const Eigen::Vector2d out(ring_[edge].outX, ring_[edge].outY);
        gains[edge] = cross(out, neighbour(edge, 1) - neighbour(edge, -1)) / 2;
        total += gains[edge] * gains[edge];
    }
    const double share = (wanted - area()) / total;
    for (std::size_t edge = 0; edge < ring_.size(); ++edge) {
        slide(edge, share * gains[edge]);
    }
}

std::vector<Eigen::Vector2d> SmoothRing::vertices() const {
    std::vector<Eigen::Vector2d> kept;
    for (std::size_t edge = 0; edge < ring_.size(); ++edge) {
        const Eigen::Vector2d before = kept.empty() ? neighbour(edge, -1) : kept.back();
        if (std::abs(cross(vertex(edge) - before, neighbour(edge, 1) - before)) > 1e-7) {
            kept.push_back(vertex(edge));
        }
    }
    return kept;
}

} // namespace pitwright
