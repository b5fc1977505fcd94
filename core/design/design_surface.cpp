#include "core/design/design_surface.h"

#include "core/geometry/triangulation.h"

#include <set>

namespace pitwright {
namespace {

/// It ends with its first point.
std::vector<Point> closedPathAt(const PlanPath& ring, double elevation) {
    std::vector<Point> path;
    for (const PlanPoint& corner : ring) {
        path.push_back({corner.x, corner.y, elevation});
    }
    path.push_back(path.front());
    return path;
}

std::vector<Point> edgeOf(std::span<const RoadStation> stations, int side, const DesignSite& site) {
    std::vector<Point> path;
    for (const RoadStation& station : stations) {
        const PlanPoint place = Region::snapped(station.edge(side));
        path.push_back({place.x, place.y, site.elevationOf(station.level)});
    }
    return path;
}

/// A line in plan along which two faces meet.
struct Crease {
    PlanPoint from;
    PlanPoint to;
};

/// From each sharp corner of a toe (`side` 1) or a crest (-1), across its face.
void addCreases(const Region& region, int side, double length, std::vector<Crease>& creases) {
    for (const PlanPath& ring : region.rings) {
        for (std::size_t index = 0; index < ring.size(); ++index) {
            const PlanPoint at = ring[index];
            const PlanPoint arriving = (at - ring[(index + ring.size() - 1) % ring.size()]).unit();
            const PlanPoint leaving = (ring[(index + 1) % ring.size()] - at).unit();
            if (arriving.dot(leaving) < 0.95 && side * arriving.cross(leaving) > 0) {
                creases.push_back({at, at + (arriving - leaving).unit() * length});
            }
        }
    }
}

/// With a point wherever a crease meets it. With none there, a triangle would cut across the
/// crease.
std::vector<Point> withCreasePoints(const std::vector<Point>& edge,
                                    std::span<const Crease> creases) {
    std::vector<Point> path{edge.front()};
    for (std::size_t index = 1; index < edge.size(); ++index) {
        const Point& start = edge[index - 1];
        const PlanPoint along = inPlan(edge[index]) - inPlan(start);
        std::set<double> shares;
        for (const auto& [from, to] : creases) {
            const double share = (from - inPlan(start)).cross(to - from) / along.cross(to - from);
            const double reach = (from - inPlan(start)).cross(along) / along.cross(to - from);
            if (share > 0.002 && share < 0.998 && reach > 0.001 && reach < 1) {
                shares.insert(share);
            }
        }
        for (const double share : shares) {
            path.push_back({start.x + share * along.x, start.y + share * along.y,
                            std::lerp(start.z, edge[index].z, share)});
        }
        path.push_back(edge[index]);
    }
    return path;
}

struct Breaklines {
    std::vector<Point> points;
    std::vector<Breakline> segments;

    void add(const std::vector<Point>& path) {
        for (const Point& point : path) {
            const auto number = static_cast<std::uint32_t>(points.size());
            if (&point != path.data()) {
                segments.push_back({number - 1, number});
            }
            points.push_back(point);
        }
    }
};

class StringCollector {
public:
    explicit StringCollector(const DesignSite& site) : site_(site), cover_(site.cover()) {}

    void addWhole(PitLine line, std::vector<Point> path) {
        line.isClosed = path.size() > 3 && path.front() == path.back();
        if (line.isClosed) {
            path.pop_back();
        }
        double length = 0;
        double elevations = 0;
        for (std::size_t index = 0; index < path.size(); ++index) {
            length += (inPlan(path[index]) - inPlan(path[index > 0 ? index - 1 : 0])).length();
            elevations += path[index].z;
            line.ring.push_back(site_.toWorld(path[index]));
        }
        if (!line.bench) {
            line.elevation = elevations / double(path.size());
        }
        // Where a line grazes the ground it leaves crumbs.
        if (length > site_.lift() / 5) {
            lines.push_back(std::move(line));
        }
    }

    void add(const PitLine& line, const std::vector<Point>& path) {
        for (std::vector<Point>& part : trimmedTo(cover_, path)) {
            addWhole(line, std::move(part));
        }
    }

    void addRings(PitLine::Kind kind, int lift, int level, const Region& region) {
        const double elevation = site_.elevationOf(level);
        for (const PlanPath& ring : region.rings) {
            add({.kind = kind,
                 .bench = lift + 1,
                 .elevation = elevation,
                 .benchFloor = site_.elevationOf(lift)},
                closedPathAt(ring, elevation));
        }
    }

    std::vector<PitLine> lines;

private:
    const DesignSite& site_;
    CoveringSurface cover_;
};

/// Its stations, and then its link's.
std::vector<RoadStation> wholeOf(const Road& road) {
    std::vector<RoadStation> stations = road.stations;
    for (std::size_t index = 1; index < road.link.size(); ++index) {
        const PlanPoint heading =
            (road.link[std::min(index + 1, road.link.size() - 1)] - road.link[index - 1]).unit();
        stations.push_back(
            {road.link[index], heading, stations.back().level, stations.back().width});
    }
    return stations;
}

} // namespace

LinkedMesh surfaceOf(const DrawingBoard& board, const Benches& benches,
                     std::span<const Road> roads) {
    const DesignSite& site = board.site;
    Breaklines lines;
    for (int lift = 0; lift < site.lifts(); ++lift) {
        for (const PlanPath& ring : benches.toes[lift].rings) {
            lines.add(closedPathAt(ring, site.elevationOf(lift)));
        }
        for (const PlanPath& ring : benches.crests[lift].rings) {
            lines.add(closedPathAt(ring, site.elevationOf(lift + 1)));
        }
    }
    for (const Road& road : roads) {
        for (const Road::Stretch& stretch : road.stretches()) {
            if (!stretch.isFlat) {
                const std::vector<Point> left = edgeOf(stretch.stations, 1, site);
                const std::vector<Point> right = edgeOf(stretch.stations, -1, site);
                std::vector<Crease> creases;
                const double length = 3 * board.runs.face(stretch.level).greatest;
                addCreases(benches.toes[stretch.level], 1, length, creases);
                addCreases(benches.crests[stretch.level], -1, length, creases);
                lines.add(withCreasePoints(left, creases));
                lines.add(withCreasePoints(right, creases));
                // Or each bend would be steeper and gentler by turns.
                lines.add(edgeOf(stretch.stations, 0, site));
                lines.add({left.back(), edgeOf(stretch.stations, 0, site).back(), right.back()});
            }
        }
    }
    return LinkedMesh(trimmedTo(
        site.cover(), triangulateFaces(lines.points, lines.segments, board.sizes.steepestDrive())));
}

std::vector<Point> centreLineOf(const Road& road, const DesignSite& site) {
    std::vector<Point> path;
    const auto add = [&](const RoadStation& station) {
        path.push_back({station.at.x, station.at.y, site.elevationOf(station.level)});
    };
    for (const RoadStation& station : wholeOf(road)) {
        const bool isPastExit = road.exit && station.level >= road.exit->level &&
                                (station.at - road.exit->at).length() < 2 * station.width &&
                                (station.at - road.exit->at).dot(road.exit->heading) >= 0;
        if (isPastExit) {
            add(*road.exit);
            break;
        }
        add(station);
    }
    return path;
}

std::vector<PitLine> stringsOf(const DesignSite& site, const Benches& benches,
                               std::span<const Road> roads, const LinkedMesh& surface) {
    StringCollector strings(site);
    for (int lift = site.lifts() - 1; lift >= 0; --lift) {
        strings.addRings(PitLine::Kind::crest, lift, lift + 1, benches.crests[lift]);
        strings.addRings(PitLine::Kind::toe, lift, lift, benches.toes[lift]);
    }
    for (const Road& road : roads) {
        const std::vector<RoadStation> stations = wholeOf(road);
        strings.add({PitLine::Kind::rampEdge}, edgeOf(stations, 1, site));
        strings.add({PitLine::Kind::rampEdge}, edgeOf(stations, -1, site));
        strings.addWhole({PitLine::Kind::rampCentre}, centreLineOf(road, site));
    }
    for (const std::vector<LinkedMesh::Id>& border : surface.borders()) {
        std::vector<Point> path;
        path.reserve(border.size() + 1);
        for (const LinkedMesh::Id edge : border) {
            path.push_back(surface.startOf(edge));
        }
        path.push_back(path.front());
        strings.addWhole({PitLine::Kind::rim}, std::move(path));
    }
    return std::move(strings.lines);
}

} // namespace pitwright
