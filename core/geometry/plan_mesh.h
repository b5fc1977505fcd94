#pragma once

#include "core/support/random.h"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace pitwright {

/// A constrained Delaunay triangulation of sites on a lattice, built a site and an edge at a time
/// by Lawson's and Sloan's flips. Its tests are in exact integers, so no input can tangle it.
/// Of sites on one circle, the earlier triangles stay.
class PlanMesh {
public:
    using Id = std::uint32_t;
    using Segment = std::array<Id, 2>;

    /// From 0 to `reach`, at which the tests just fit in 128 bits.
    struct Site {
        std::int32_t x = 0;
        std::int32_t y = 0;

        bool operator==(const Site&) const = default;
    };
    static constexpr std::int32_t reach = 1 << 28;
    /// The first vertices are the corners of a triangle round all the sites.
    static constexpr Id firstSite = 3;

    explicit PlanMesh(std::size_t expectedSites);

    /// Its vertex, which is an earlier one if that has the same place. It is sought from the last
    /// place that was changed, so sites should come in an order that keeps them near.
    Id insert(Site site);

    /// What stopped fixTowards(): the vertex that it reached, or a fixed edge in its way.
    struct Advance {
        Id reached = 0;
        std::optional<Segment> obstacle;
    };
    /// Fixes an edge from `from` to the first vertex on the line to `to`.
    Advance fixTowards(Id from, Id to);
    void release(Segment edge);

    /// Those within the sites' convex hull, anticlockwise. This fixes the hull's edges.
    std::vector<std::array<Id, 3>> triangles();

    /// Each once.
    std::vector<Segment> fixedEdges() const;
    Site siteOf(Id vertex) const { return sites_[vertex]; }

private:
    // Triangle t has the edges 3t to 3t + 2, each of which starts at its corner.
    static Id next(Id edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
    static Id previous(Id edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }
    static constexpr Id noEdge = ~Id{0};

    /// An edge's other side, kept while its triangle is rewritten.
    struct Side {
        Id twin = noEdge;
        bool isFixed = false;
    };

    std::int64_t turn(Id from, Id to, Site site) const;
    bool breaksDelaunay(Id edge) const;
    Side sideOf(Id edge) const { return {twins_[edge], fixed_[edge] != 0}; }
    void setTriangle(Id first, std::array<Id, 3> corners, std::array<Side, 3> sides);
    void setFixed(Id edge, bool isFixed);
    std::array<Id, 2> flip(Id edge);
    Id triangleAt(Site site);
    Id edgeOf(Segment segment) const;
    void clearTheWay(Segment line, const std::vector<Segment>& crossed);
    void restoreDelaunay(std::vector<Segment> suspects);
    void fixHull();

    std::vector<Site> sites_;
    std::vector<Id> edgeFrom_; ///< By vertex: any one that starts there.
    std::vector<Id> corners_;
    std::vector<Id> twins_;
    std::vector<std::uint8_t> fixed_;
    std::vector<Id> unchecked_;
    Id lastEdge_ = 0;
    Random random_{1};
};

} // namespace pitwright
