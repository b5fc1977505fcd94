#include "core/geometry/plan_mesh.h"

#include "core/support/interruption.h"
#include "core/support/wide_integer.h"

#include <algorithm>
#include <deque>

namespace pitwright {

PlanMesh::PlanMesh(std::size_t expectedSites)
    : sites_{{-reach, -reach}, {4 * reach, -reach}, {-reach, 4 * reach}}, edgeFrom_{0, 1, 2},
      corners_{0, 1, 2}, twins_(3, noEdge), fixed_(3) {
    sites_.reserve(expectedSites + 3);
    edgeFrom_.reserve(expectedSites + 3);
    corners_.reserve(6 * expectedSites + 3);
    twins_.reserve(6 * expectedSites + 3);
    fixed_.reserve(6 * expectedSites + 3);
}

/// Positive if the site is to the left.
std::int64_t PlanMesh::turn(Id from, Id to, Site site) const {
    const Site a = sites_[from];
    const Site b = sites_[to];
    return (std::int64_t{b.x} - a.x) * (std::int64_t{site.y} - a.y) -
           (std::int64_t{b.y} - a.y) * (std::int64_t{site.x} - a.x);
}

bool PlanMesh::breaksDelaunay(Id edge) const {
    if (twins_[edge] == noEdge || fixed_[edge] != 0) {
        return false;
    }
    const Site across = sites_[corners_[previous(twins_[edge])]];
    const auto offset = [&](Id of) {
        const Site site = sites_[corners_[of]];
        return std::array{std::int64_t{site.x} - across.x, std::int64_t{site.y} - across.y};
    };
    const auto term = [](const auto& a, const auto& b, const auto& c) {
        return WideInteger{a[0] * a[0] + a[1] * a[1]} * (b[0] * c[1] - b[1] * c[0]);
    };
    const auto a = offset(edge);
    const auto b = offset(next(edge));
    const auto c = offset(previous(edge));
    return term(a, b, c) + term(b, c, a) + term(c, a, b) > 0;
}

void PlanMesh::setTriangle(Id first, std::array<Id, 3> corners, std::array<Side, 3> sides) {
    for (Id index = 0; index < 3; ++index) {
        const Id edge = first + index;
        corners_[edge] = corners[index];
        edgeFrom_[corners[index]] = edge;
        twins_[edge] = sides[index].twin;
        fixed_[edge] = sides[index].isFixed ? 1 : 0;
        if (sides[index].twin != noEdge) {
            twins_[sides[index].twin] = edge;
        }
    }
}

void PlanMesh::setFixed(Id edge, bool isFixed) {
    fixed_[edge] = fixed_[twins_[edge]] = isFixed ? 1 : 0;
}

/// Gives the two edges that then face the corner which faced `edge`.
std::array<PlanMesh::Id, 2> PlanMesh::flip(Id edge) {
    const Id twin = twins_[edge];
    const Id a = corners_[edge];
    const Id b = corners_[twin];
    const Id c = corners_[previous(edge)];
    const Id d = corners_[previous(twin)];
    const Side bc = sideOf(next(edge));
    const Side ca = sideOf(previous(edge));
    const Side ad = sideOf(next(twin));
    const Side db = sideOf(previous(twin));
    const Id one = edge - edge % 3;
    const Id other = twin - twin % 3;
    setTriangle(one, {a, d, c}, {ad, Side{other + 2}, ca});
    setTriangle(other, {d, b, c}, {db, bc, Side{one + 1}});
    return {one, other};
}

/// Its first edge. The walk tries edges from a random one, or it could circle among fixed edges.
PlanMesh::Id PlanMesh::triangleAt(Site site) {
    Id edge = lastEdge_;
    for (int tried = 0; tried < 3;) {
        if (turn(corners_[edge], corners_[next(edge)], site) < 0) {
            edge = (random_.bits() & 1) == 0 ? next(twins_[edge]) : previous(twins_[edge]);
            tried = 0;
        } else {
            edge = next(edge);
            ++tried;
        }
    }
    return edge - edge % 3;
}

PlanMesh::Id PlanMesh::insert(Site site) {
    const Id first = lastEdge_ = triangleAt(site);
    const std::array old{corners_[first], corners_[first + 1], corners_[first + 2]};
    for (const Id corner : old) {
        if (sites_[corner] == site) {
            return corner;
        }
    }
    const auto vertex = static_cast<Id>(sites_.size());
    sites_.push_back(site);
    edgeFrom_.push_back(noEdge);
    const std::array sides{sideOf(first), sideOf(first + 1), sideOf(first + 2)};
    const auto end = static_cast<Id>(corners_.size());
    const std::array firsts{first, end, end + 3};
    corners_.resize(end + 6);
    twins_.resize(end + 6);
    fixed_.resize(end + 6);
    for (std::size_t part = 0; part < 3; ++part) {
        setTriangle(
            firsts[part], {old[part], old[(part + 1) % 3], vertex},
            {sides[part], Side{firsts[(part + 1) % 3] + 2}, Side{firsts[(part + 2) % 3] + 1}});
    }
    for (std::size_t part = 0; part < 3; ++part) {
        const Id edge = firsts[part];
        if (turn(old[part], old[(part + 1) % 3], site) != 0) {
            unchecked_.push_back(edge);
            continue;
        }
        // The site is on this edge, whose halves take its place.
        if (sides[part].isFixed) {
            setFixed(next(edge), true);
            setFixed(previous(edge), true);
        }
        std::ranges::copy(flip(edge), std::back_inserter(unchecked_));
    }
    while (!unchecked_.empty()) {
        const Id edge = unchecked_.back();
        unchecked_.pop_back();
        if (breaksDelaunay(edge)) {
            std::ranges::copy(flip(edge), std::back_inserter(unchecked_));
        }
    }
    return vertex;
}

/// noEdge if there is none. At least one end must be a site.
PlanMesh::Id PlanMesh::edgeOf(Segment segment) const {
    // The edges round an outer corner do not close.
    const Id from = std::max(segment[0], segment[1]);
    const Id to = std::min(segment[0], segment[1]);
    Id edge = edgeFrom_[from];
    do {
        if (corners_[next(edge)] == to) {
            return edge;
        }
        edge = twins_[previous(edge)];
    } while (edge != edgeFrom_[from]);
    return noEdge;
}

void PlanMesh::release(Segment edge) {
    setFixed(edgeOf(edge), false);
    restoreDelaunay({edge});
}

PlanMesh::Advance PlanMesh::fixTowards(Id from, Id to) {
    const Site target = sites_[to];
    Id edge = edgeFrom_[from];
    while (turn(from, corners_[next(edge)], target) < 0 ||
           turn(from, corners_[previous(edge)], target) >= 0) {
        edge = twins_[previous(edge)];
    }
    lastEdge_ = edge;
    if (turn(from, corners_[next(edge)], target) == 0) {
        setFixed(edge, true);
        return {corners_[next(edge)]};
    }
    // Each edge that is crossed runs from the right of the line to its left.
    std::vector<Segment> crossed;
    for (edge = next(edge);;) {
        const Segment segment{corners_[edge], corners_[next(edge)]};
        if (fixed_[edge] != 0) {
            return {from, segment};
        }
        crossed.push_back(segment);
        const Id twin = twins_[edge];
        const Id beyond = corners_[previous(twin)];
        const std::int64_t side = turn(from, to, sites_[beyond]);
        if (side == 0) {
            clearTheWay({from, beyond}, crossed);
            return {beyond};
        }
        edge = side > 0 ? next(twin) : previous(twin);
    }
}

void PlanMesh::clearTheWay(Segment line, const std::vector<Segment>& crossed) {
    const auto straddle = [&](Segment of, Id one, Id other) {
        const std::int64_t first = turn(of[0], of[1], sites_[one]);
        const std::int64_t second = turn(of[0], of[1], sites_[other]);
        return (first < 0 && second > 0) || (first > 0 && second < 0);
    };
    std::deque<Segment> waiting(crossed.begin(), crossed.end());
    std::vector<Segment> made;
    for (std::size_t step = 1; !waiting.empty(); ++step) {
        stopIfCancelledAt(step);
        const Segment segment = waiting.front();
        waiting.pop_front();
        const Id edge = edgeOf(segment);
        const Segment diagonal{corners_[previous(edge)], corners_[previous(twins_[edge])]};
        if (!straddle(diagonal, segment[0], segment[1])) {
            waiting.push_back(segment);
            continue;
        }
        flip(edge);
        if (straddle(line, diagonal[0], diagonal[1])) {
            waiting.push_back(diagonal);
        } else {
            made.push_back(diagonal);
        }
    }
    setFixed(edgeOf(line), true);
    restoreDelaunay(std::move(made));
}

void PlanMesh::restoreDelaunay(std::vector<Segment> suspects) {
    for (std::size_t step = 1; !suspects.empty(); ++step) {
        stopIfCancelledAt(step);
        const auto [a, b] = suspects.back();
        suspects.pop_back();
        const Id edge = std::max(a, b) < firstSite ? noEdge : edgeOf({a, b});
        if (edge != noEdge && breaksDelaunay(edge)) {
            const Id c = corners_[previous(edge)];
            const Id d = corners_[previous(twins_[edge])];
            flip(edge);
            suspects.insert(suspects.end(), {{a, c}, {c, b}, {b, d}, {d, a}});
        }
    }
}

/// Andrew's monotone chain, over the few sites that are joined to an outer corner.
void PlanMesh::fixHull() {
    std::vector<Id> outermost;
    for (Id edge = 0; edge < corners_.size(); ++edge) {
        if (corners_[edge] < firstSite && corners_[next(edge)] >= firstSite) {
            outermost.push_back(corners_[next(edge)]);
        }
    }
    std::ranges::sort(outermost, {},
                      [&](Id vertex) { return std::pair(sites_[vertex].x, sites_[vertex].y); });
    for (int half = 0; half < 2; ++half) {
        std::vector<Id> chain;
        for (const Id vertex : outermost) {
            while (chain.size() >= 2 &&
                   turn(chain[chain.size() - 2], chain.back(), sites_[vertex]) <= 0) {
                chain.pop_back();
            }
            chain.push_back(vertex);
        }
        for (std::size_t index = 1; index < chain.size(); ++index) {
            for (Id at = chain[index - 1]; at != chain[index];) {
                at = fixTowards(at, chain[index]).reached;
            }
        }
        std::ranges::reverse(outermost);
    }
}

std::vector<std::array<PlanMesh::Id, 3>> PlanMesh::triangles() {
    fixHull();
    std::vector<std::array<Id, 3>> inside;
    inside.reserve(corners_.size() / 3);
    for (Id first = 0; first < corners_.size(); first += 3) {
        stopIfCancelledAt(first);
        const std::array corners{corners_[first], corners_[first + 1], corners_[first + 2]};
        if (std::ranges::min(corners) >= firstSite) {
            inside.push_back(corners);
        }
    }
    return inside;
}

std::vector<PlanMesh::Segment> PlanMesh::fixedEdges() const {
    std::vector<Segment> edges;
    for (Id edge = 0; edge < corners_.size(); ++edge) {
        if (fixed_[edge] != 0 && edge < twins_[edge]) {
            edges.push_back({corners_[edge], corners_[next(edge)]});
        }
    }
    return edges;
}

} // namespace pitwright
