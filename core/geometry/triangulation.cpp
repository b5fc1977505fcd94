#include "core/geometry/triangulation.h"

#include "core/geometry/linked_mesh.h"
#include "core/geometry/plan_mesh.h"
#include "core/support/interruption.h"

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

using VertexId = PlanMesh::Id;

struct NumberedSite {
    PlanMesh::Site site;
    std::uint32_t point = 0;
};

/// Along a Hilbert curve that halves the sites at each step, so that it suits any spread of them.
void sortAlongCurve(std::span<NumberedSite> sites, bool xFirst, bool firstRises, bool secondRises) {
    if (sites.size() < 3) {
        return;
    }
    const auto halve = [](std::span<NumberedSite> part, bool byX, bool rises) {
        if (part.size() > 4096) {
            stopIfCancelled();
        }
        const std::int32_t PlanMesh::Site::*along = byX ? &PlanMesh::Site::x : &PlanMesh::Site::y;
        const std::int32_t sign = rises ? 1 : -1;
        const std::size_t half = part.size() / 2;
        std::ranges::nth_element(part, part.begin() + std::ptrdiff_t(half), {},
                                 [=](const NumberedSite& one) { return sign * (one.site.*along); });
        return std::array{part.first(half), part.subspan(half)};
    };
    const auto [early, late] = halve(sites, xFirst, firstRises);
    const auto [first, second] = halve(early, !xFirst, secondRises);
    const auto [third, fourth] = halve(late, !xFirst, !secondRises);
    sortAlongCurve(first, !xFirst, secondRises, firstRises);
    sortAlongCurve(second, xFirst, firstRises, secondRises);
    sortAlongCurve(third, xFirst, firstRises, secondRises);
    sortAlongCurve(fourth, !xFirst, !secondRises, !firstRises);
}

/// A random eighth comes first, and so on, which keeps long thin triangles from piling up.
void sortForInsertion(std::span<NumberedSite> sites) {
    Random random(1);
    while (!sites.empty()) {
        const std::size_t sample = sites.size() < 64 ? 0 : sites.size() / 8;
        for (std::size_t index = 0; index < sample; ++index) {
            std::swap(sites[index], sites[random.integer(index, sites.size() - 1)]);
        }
        sortAlongCurve(sites.subspan(sample), true, true, true);
        sites = sites.first(sample);
    }
}

class Triangulator {
public:
    Triangulator(std::span<const Point> points, Disagreements& disagreements)
        : mesh_(points.size()), vertexOfPoint_(points.size()), places_(PlanMesh::firstSite),
          disagreements_(disagreements) {
        const auto [west, east] = std::ranges::minmax(points, {}, &Point::x);
        const auto [south, north] = std::ranges::minmax(points, {}, &Point::y);
        // A power of two keeps round coordinates in line.
        const double width = std::max({east.x - west.x, north.y - south.y, 1e-6});
        const double scale = std::exp2(std::floor(std::log2(PlanMesh::reach / width)));
        std::vector<NumberedSite> sites;
        sites.reserve(points.size());
        for (const Point& point : points) {
            stopIfCancelledAt(sites.size());
            sites.push_back(
                {{onLattice((point.x - west.x) * scale), onLattice((point.y - south.y) * scale)},
                 std::uint32_t(sites.size())});
        }
        sortForInsertion(sites);
        places_.reserve(points.size() + PlanMesh::firstSite);
        for (std::size_t index = 0; index < sites.size(); ++index) {
            stopIfCancelledAt(index);
            vertexOfPoint_[sites[index].point] = add(sites[index].site, points[sites[index].point]);
        }
    }

    void addBreaklines(std::span<const Breakline> breaklines) {
        // Rounded crossings may cause others without end, and a scribble has far too many.
        crossingsLeft_ = 200 + 2 * breaklines.size();
        std::vector<PlanMesh::Segment> waiting;
        std::size_t steps = 0;
        for (const auto& [from, to] : breaklines) {
            waiting.push_back({vertexOfPoint_[from], vertexOfPoint_[to]});
            while (!waiting.empty()) {
                stopIfCancelledAt(++steps);
                const PlanMesh::Segment line = waiting.back();
                waiting.pop_back();
                if (line[0] != line[1]) {
                    advanceAlong(line, waiting);
                }
            }
        }
    }

    /// By the points of the finished surface.
    std::vector<Breakline> fixedEdges() const {
        std::vector<Breakline> edges;
        for (const auto& [from, to] : mesh_.fixedEdges()) {
            edges.push_back({from - PlanMesh::firstSite, to - PlanMesh::firstSite});
        }
        return edges;
    }

    TriangleMesh finish() {
        TriangleMesh surface{.triangles = mesh_.triangles()};
        for (auto& corners : surface.triangles) {
            for (std::uint32_t& corner : corners) {
                corner -= PlanMesh::firstSite;
            }
        }
        places_.erase(places_.begin(), places_.begin() + PlanMesh::firstSite);
        surface.points = std::move(places_);
        return surface;
    }

private:
    static std::int32_t onLattice(double coordinate) {
        return static_cast<std::int32_t>(std::clamp<double>(coordinate + 0.5, 0, PlanMesh::reach));
    }

    VertexId add(PlanMesh::Site site, Point place) {
        const VertexId vertex = mesh_.insert(site);
        if (vertex == places_.size()) {
            places_.push_back(place);
        } else {
            raiseTo(vertex, place.z);
        }
        return vertex;
    }

    void raiseTo(VertexId vertex, double elevation) {
        disagreements_.note(places_[vertex], elevation);
        places_[vertex].z = std::max(places_[vertex].z, elevation);
    }

    std::array<double, 2> stepOf(VertexId from, VertexId to) const {
        return {double(mesh_.siteOf(to).x - mesh_.siteOf(from).x),
                double(mesh_.siteOf(to).y - mesh_.siteOf(from).y)};
    }

    Point placeAlong(PlanMesh::Segment line, double share) const {
        const Point& from = places_[line[0]];
        const Point& to = places_[line[1]];
        return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share),
                std::lerp(from.z, to.z, share)};
    }

    /// How far along `line` the other crosses it.
    double shareAtCrossing(PlanMesh::Segment line, PlanMesh::Segment other) const {
        const auto along = stepOf(line[0], line[1]);
        const auto across = stepOf(other[0], other[1]);
        const auto between = stepOf(line[0], other[0]);
        const double share = (between[0] * across[1] - between[1] * across[0]) /
                             (along[0] * across[1] - along[1] * across[0]);
        return std::isfinite(share) ? std::clamp(share, 0.0, 1.0) : 0.5;
    }

    void advanceAlong(PlanMesh::Segment line, std::vector<PlanMesh::Segment>& waiting) {
        const auto [reached, obstacle] = mesh_.fixTowards(line[0], line[1]);
        if (!obstacle) {
            if (reached != line[1]) {
                const auto part = stepOf(line[0], reached);
                const auto whole = stepOf(line[0], line[1]);
                raiseTo(reached, placeAlong(line, std::hypot(part[0], part[1]) /
                                                      std::hypot(whole[0], whole[1]))
                                     .z);
                waiting.push_back({reached, line[1]});
            }
            return;
        }
        const double share = shareAtCrossing(line, *obstacle);
        const Point place = placeAlong(line, share);
        if (crossingsLeft_ == 0) {
            ++disagreements_.count;
            return;
        }
        --crossingsLeft_;
        const double otherElevation = placeAlong(*obstacle, shareAtCrossing(*obstacle, line)).z;
        const PlanMesh::Site from = mesh_.siteOf(line[0]);
        const auto step = stepOf(line[0], line[1]);
        mesh_.release(*obstacle);
        const VertexId crossing =
            add({onLattice(from.x + share * step[0]), onLattice(from.y + share * step[1])}, place);
        raiseTo(crossing, otherElevation);
        waiting.insert(waiting.end(), {{crossing, line[1]},
                                       {line[0], crossing},
                                       {(*obstacle)[0], crossing},
                                       {crossing, (*obstacle)[1]}});
    }

    PlanMesh mesh_;
    std::vector<VertexId> vertexOfPoint_;
    std::vector<Point> places_; ///< By vertex.
    Disagreements& disagreements_;
    std::size_t crossingsLeft_ = 0;
};

} // namespace

void Disagreements::note(Point at, double otherElevation) {
    const double difference = std::abs(at.z - otherElevation);
    if (difference > tolerance) {
        ++count;
        if (difference > greatest) {
            where = at;
        }
        greatest = std::max(greatest, difference);
    }
}

TriangleMesh triangulate(std::span<const Point> points, std::span<const Breakline> breaklines,
                         Disagreements& disagreements) {
    if (points.size() < 3) {
        return {};
    }
    Triangulator triangulator(points, disagreements);
    triangulator.addBreaklines(breaklines);
    return triangulator.finish();
}

TriangleMesh triangulateFaces(std::span<const Point> points, std::span<const Breakline> breaklines,
                              double gentlest) {
    if (points.size() < 3) {
        return {};
    }
    Disagreements ignored;
    Triangulator triangulator(points, ignored);
    triangulator.addBreaklines(breaklines);
    LinkedMesh linked(triangulator.finish());
    linked.easeFaces(triangulator.fixedEdges(), gentlest);
    return linked.mesh();
}

} // namespace pitwright
