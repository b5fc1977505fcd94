#pragma once

#include "core/geometry/region.h"

namespace pitwright {

/// Evenly spaced nodes in plan, numbered x fastest. There are at least two along each side.
struct PlanLattice {
    PlanPoint origin; ///< The first node.
    double spacing = 1;
    int nx = 0;
    int ny = 0;

    std::size_t size() const { return std::size_t(nx) * ny; }
    std::size_t node(int x, int y) const { return std::size_t(y) * nx + x; }
    bool hasNode(int x, int y) const { return x >= 0 && x < nx && y >= 0 && y < ny; }
    PlanPoint placeOf(int x, int y) const { return origin + PlanPoint{x * spacing, y * spacing}; }
    PlanPoint placeOf(std::size_t node) const { return placeOf(int(node % nx), int(node / nx)); }
    std::size_t nodeNear(PlanPoint point) const;
};

/// A number at each node of a lattice.
struct PlanField {
    PlanLattice lattice;
    std::vector<float> values;

    PlanField() = default;
    PlanField(const PlanLattice& nodes, float value)
        : lattice(nodes), values(nodes.size(), value) {}
    /// Negative inside the region. With none, it is further than the lattice is wide.
    static PlanField distanceTo(const Region& region, const PlanLattice& lattice);

    /// Interpolated. Beyond the lattice it is as at the nearest side.
    double at(PlanPoint point) const {
        const double across =
            std::clamp((point.x - lattice.origin.x) / lattice.spacing, 0.0, lattice.nx - 1.0);
        const double along =
            std::clamp((point.y - lattice.origin.y) / lattice.spacing, 0.0, lattice.ny - 1.0);
        const int x = std::min(int(across), lattice.nx - 2);
        const int y = std::min(int(along), lattice.ny - 2);
        const float* south = &values[lattice.node(x, y)];
        const float* north = south + lattice.nx;
        const double low = south[0] + (across - x) * (south[1] - south[0]);
        const double high = north[0] + (across - x) * (north[1] - north[0]);
        return low + (along - y) * (high - low);
    }
    /// The direction in which it rises fastest.
    PlanPoint uphillAt(PlanPoint point) const;

    /// By a Gaussian of this standard deviation.
    PlanField blurred(double deviation) const;
    /// The least field above it that is nowhere steeper than `slope`.
    PlanField spread(double slope) const;
    /// It ends at the lattice's outermost nodes.
    Region regionBelow(double level) const;
};

} // namespace pitwright
