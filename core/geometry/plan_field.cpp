#include "core/geometry/plan_field.h"

#include "core/geometry/boundary_rings.h"

#include <array>
#include <numbers>

namespace pitwright {
namespace {

/// Calls visit(x, y, dx, dy) for each node with the neighbours that come before it, and then again
/// from the far corner. That carries a distance across the lattice.
template <class Visit>
void sweepBothWays(const PlanLattice& lattice, Visit visit) {
    constexpr std::array<std::array<int, 2>, 4> earlier{{{-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
    for (const int sign : {1, -1}) {
        for (int row = 0; row < lattice.ny; ++row) {
            const int y = sign > 0 ? row : lattice.ny - 1 - row;
            for (int step = 0; step < lattice.nx; ++step) {
                const int x = sign > 0 ? step : lattice.nx - 1 - step;
                for (const auto& [dx, dy] : earlier) {
                    if (lattice.hasNode(x + sign * dx, y + sign * dy)) {
                        visit(x, y, sign * dx, sign * dy);
                    }
                }
            }
        }
    }
}

using PlanEdge = std::array<PlanPoint, 2>;

void negateInside(const std::vector<PlanEdge>& edges, PlanField& field) {
    const PlanLattice& lattice = field.lattice;
    for (int y = 0; y < lattice.ny; ++y) {
        const double northing = lattice.placeOf(0, y).y;
        std::vector<double> crossings;
        for (const auto& [from, to] : edges) {
            if ((from.y > northing) != (to.y > northing)) {
                crossings.push_back(from.x +
                                    (northing - from.y) / (to.y - from.y) * (to.x - from.x));
            }
        }
        std::ranges::sort(crossings);
        std::size_t passed = 0;
        for (int x = 0; x < lattice.nx; ++x) {
            while (passed < crossings.size() && crossings[passed] < lattice.placeOf(x, y).x) {
                ++passed;
            }
            if (passed % 2 == 1) {
                field.values[lattice.node(x, y)] *= -1;
            }
        }
    }
}

/// Blurs along y, and swaps the axes, so that twice over blurs along both.
std::vector<float> blurredAndTurned(const std::vector<float>& values, int nx, int ny,
                                    const std::vector<float>& weights) {
    const int reach = static_cast<int>(weights.size() / 2);
    std::vector<float> turned(values.size());
    std::vector<float> sums(nx);
    for (int y = 0; y < ny; ++y) {
        std::ranges::fill(sums, 0.0F);
        for (int offset = -reach; offset <= reach; ++offset) {
            const float* row = &values[std::size_t(std::clamp(y + offset, 0, ny - 1)) * nx];
            const float weight = weights[offset + reach];
            for (int x = 0; x < nx; ++x) {
                sums[x] += weight * row[x];
            }
        }
        for (int x = 0; x < nx; ++x) {
            turned[std::size_t(x) * ny + y] = sums[x];
        }
    }
    return turned;
}

} // namespace

std::size_t PlanLattice::nodeNear(PlanPoint point) const {
    return node(int(std::clamp((point.x - origin.x) / spacing + 0.5, 0.0, nx - 1.0)),
                int(std::clamp((point.y - origin.y) / spacing + 0.5, 0.0, ny - 1.0)));
}

PlanField PlanField::distanceTo(const Region& region, const PlanLattice& lattice) {
    PlanField field(lattice, float(2 * lattice.spacing * (lattice.nx + lattice.ny)));
    std::vector<PlanEdge> edges;
    for (const PlanPath& ring : region.rings) {
        for (std::size_t index = 0; index < ring.size(); ++index) {
            edges.push_back({ring[index], ring[(index + 1) % ring.size()]});
        }
    }
    constexpr int noEdge = -1;
    std::vector<int> nearest(lattice.size(), noEdge);
    const auto offer = [&](int x, int y, int edge) {
        const std::size_t node = lattice.node(x, y);
        if (edge == noEdge || edge == nearest[node]) {
            return;
        }
        const auto distance =
            float(distanceToSegment(lattice.placeOf(x, y), edges[edge][0], edges[edge][1]));
        if (distance < field.values[node]) {
            field.values[node] = distance;
            nearest[node] = edge;
        }
    };
    for (int edge = 0; edge < std::ssize(edges); ++edge) {
        for (const PlanPoint& point : divided({edges[edge][0], edges[edge][1]}, lattice.spacing)) {
            const std::size_t node = lattice.nodeNear(point);
            for (int turn = 0; turn < 9; ++turn) {
                const int x = int(node % lattice.nx) + turn % 3 - 1;
                const int y = int(node / lattice.nx) + turn / 3 - 1;
                if (lattice.hasNode(x, y)) {
                    offer(x, y, edge);
                }
            }
        }
    }
    sweepBothWays(lattice, [&](int x, int y, int dx, int dy) {
        offer(x, y, nearest[lattice.node(x + dx, y + dy)]);
    });
    negateInside(edges, field);
    return field;
}

PlanPoint PlanField::uphillAt(PlanPoint point) const {
    const PlanPoint east{lattice.spacing, 0};
    const PlanPoint north{0, lattice.spacing};
    return PlanPoint{at(point + east) - at(point - east), at(point + north) - at(point - north)}
        .unit();
}

PlanField PlanField::blurred(double deviation) const {
    const double nodes = deviation / lattice.spacing;
    const int reach = static_cast<int>(std::ceil(3 * nodes));
    std::vector<float> weights;
    float sum = 0;
    for (int offset = -reach; offset <= reach; ++offset) {
        weights.push_back(float(std::exp(-0.5 * offset * offset / (nodes * nodes))));
        sum += weights.back();
    }
    for (float& weight : weights) {
        weight /= sum;
    }
    PlanField smooth;
    smooth.lattice = lattice;
    smooth.values = blurredAndTurned(blurredAndTurned(values, lattice.nx, lattice.ny, weights),
                                     lattice.ny, lattice.nx, weights);
    return smooth;
}

PlanField PlanField::spread(double slope) const {
    PlanField raised = *this;
    sweepBothWays(lattice, [&](int x, int y, int dx, int dy) {
        const double fall =
            slope * lattice.spacing * (dx != 0 && dy != 0 ? std::numbers::sqrt2 : 1);
        float& value = raised.values[lattice.node(x, y)];
        value = std::max(value, raised.values[lattice.node(x + dx, y + dy)] - float(fall));
    });
    return raised;
}

Region PlanField::regionBelow(double level) const {
    std::vector<std::uint8_t> marked(values.size());
    std::ranges::transform(values, marked.begin(), [level](float value) { return value < level; });
    Region region;
    for (const BoundaryRing& boundary : traceBoundaries(marked, lattice.nx, lattice.ny)) {
        PlanPath& ring = region.rings.emplace_back();
        for (const auto& [x, y, outX, outY] : boundary) {
            const double inner = values[lattice.node(x, y)];
            const double share =
                lattice.hasNode(x + outX, y + outY)
                    ? (level - inner) / (values[lattice.node(x + outX, y + outY)] - inner)
                    : 0;
            ring.push_back(lattice.placeOf(x, y) +
                           PlanPoint{double(outX), double(outY)} * (share * lattice.spacing));
        }
    }
    return region.simplified(lattice.spacing / 1000);
}

} // namespace pitwright
