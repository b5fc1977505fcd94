#include "core/design/checks/access_checks.h"

#include "core/design/checks/level_patches.h"

namespace pitwright {
namespace {

class AccessChecker {
public:
    AccessChecker(const LinkedMesh& surface, const DesignSizes& sizes)
        : surface_(surface), sizes_(sizes), speck_(speckOf(sizes)), level_(surface, sizes),
          hasWayOut_(level_.patches.size()) {}

    void drive(const std::vector<Point>& line) {
        std::optional<LinkedMesh::Id> triangle = surface_.triangleAt(inPlan(line.front()));
        std::vector<LinkedMesh::Id> driven;
        bool isWhole = true;
        // It drives on past the end, so as to leave the pit if the road does.
        const PlanPath stops = stopsAlong(line);
        for (std::size_t stop = 1; triangle && stop < stops.size(); ++stop) {
            const PlanPoint step = stops[stop] - stops[stop - 1];
            const auto crossings =
                surface_.section(*triangle, stops[stop - 1], step.unit(), step.length());
            const bool isPastTheEnd = stop + 1 == stops.size();
            const bool leaves = crossings.empty() || crossings.back().to < step.length();
            if (isPastTheEnd && !leaves) {
                break;
            }
            for (const LinkedMesh::Crossing& crossing : crossings) {
                isWhole = isWhole && !isObstacle(crossing);
                driven.push_back(crossing.triangle);
            }
            if (leaves) {
                markWayOut(driven,
                           isWhole && !crossings.empty() && level_.isOnOuterRim(driven.back()) &&
                               isClearAhead(stops[stop - 1] + step.unit() * crossings.back().to,
                                            step.unit()));
                return;
            }
            measure(crossings, stops[stop - 1], step, line.front().z);
            triangle = crossings.back().triangle;
        }
        const LinkedMesh::Id last =
            driven.empty() ? LinkedMesh::none : level_.patchOf[driven.back()];
        markWayOut(driven, isWhole && last != LinkedMesh::none && hasWayOut_[last]);
    }

    std::vector<DesignCheck> finish() {
        DesignCheck floor{"floor_width", "Floor width", DesignCheck::length,
                          DesignCheck::Bound::atLeast, sizes_.floorWidth};
        DesignCheck wayOut{
            "way_out", "Bottoms with no way out", DesignCheck::count, DesignCheck::Bound::atMost, 0,
            0};
        double shutIn = 0;
        for (std::size_t index = 0; index < level_.patches.size(); ++index) {
            const LevelPatch& patch = level_.patches[index];
            const bool isOpen =
                patch.lengthInTheOpen >=
                std::min(sizes_.floorWidth, sizes_.hasRamp() ? sizes_.rampWidth : HUGE_VAL);
            // A floor that only grazes the ground is no bottom.
            const bool isScrape =
                patch.lengthInTheOpen > 0 && patch.area < sizes_.floorWidth * sizes_.floorWidth;
            if (!patch.isABottom || isOpen || isScrape) {
                continue;
            }
            const Point place = surface_.middleOf(patch.triangles.front());
            floor.note(widthOf(patch), sizes_.floorWidth, 0.03 * sizes_.floorWidth, place);
            if (!hasWayOut_[index]) {
                wayOut.note(++shutIn, 0, 0.5, deadEnd_.value_or(place));
            }
        }
        if (!sizes_.hasRamp()) {
            return {floor};
        }
        return {floor, width_, grade_, wayOut};
    }

private:
    /// Of the widest circle that it holds.
    double widthOf(const LevelPatch& patch) const {
        std::vector<PlanPath> faces;
        for (const LinkedMesh::Id triangle : patch.triangles) {
            faces.push_back({inPlan(surface_.startOf(3 * triangle)),
                             inPlan(surface_.startOf(3 * triangle + 1)),
                             inPlan(surface_.startOf(3 * triangle + 2))});
        }
        const Region floor = Region::within(faces).grown(speck_);
        double fits = 0;
        double tooWide = 2 * std::sqrt(patch.area);
        while (tooWide - fits > sizes_.floorWidth / 500) {
            const double width = (fits + tooWide) / 2;
            if (floor.grownRound(-width / 2, speck_).isEmpty()) {
                tooWide = width;
            } else {
                fits = width;
            }
        }
        return fits;
    }

    PlanPath stopsAlong(const std::vector<Point>& line) const {
        PlanPath stops{inPlan(line.front())};
        for (const Point& point : line) {
            const PlanPoint from = stops.back();
            const PlanPoint step = inPlan(point) - from;
            const double pieces =
                step.length() < speck_ ? 0 : std::ceil(step.length() / (sizes_.rampWidth / 3));
            for (int piece = 1; piece <= pieces; ++piece) {
                stops.push_back(from + step * (piece / pieces));
            }
        }
        if (stops.size() > 1) {
            stops.push_back(stops.back() +
                            (stops.back() - stops[stops.size() - 2]).unit() * sizes_.rampWidth);
        }
        return stops;
    }

    bool isObstacle(const LinkedMesh::Crossing& crossing) const {
        const double rise = std::abs(crossing.toElevation - crossing.fromElevation);
        return surface_.gradientOf(crossing.triangle).length() > sizes_.steepestDrive() &&
               rise > speck_;
    }

    /// Whether a truck that leaves the pit there has ground to drive on, and not the top of a wall.
    bool isClearAhead(PlanPoint exit, PlanPoint heading) const {
        for (LinkedMesh::Id edge = 0; edge < 3 * surface_.triangleCount(); ++edge) {
            const double distance = distanceToSegment(inPlan(surface_.startOf(edge)), exit,
                                                      exit + heading * sizes_.rampWidth);
            if (distance < sizes_.rampWidth / 3 && surface_.heightOf(edge / 3) > sizes_.lift / 10 &&
                surface_.gradientOf(edge / 3).length() > sizes_.steepestDrive()) {
                return false;
            }
        }
        return true;
    }

    /// A road that runs out onto the ground has all the room that it needs.
    double roomTowards(LinkedMesh::Id triangle, PlanPoint from, PlanPoint direction) const {
        const double enough = sizes_.rampWidth;
        for (const LinkedMesh::Crossing& crossing :
             surface_.section(triangle, from, direction, enough)) {
            if (isObstacle(crossing)) {
                return crossing.from;
            }
        }
        return enough;
    }

    void measure(const std::vector<LinkedMesh::Crossing>& crossings, PlanPoint from, PlanPoint step,
                 double footElevation) {
        const LinkedMesh::Crossing& first = crossings.front();
        const Point place{from.x, from.y, first.fromElevation};
        if (step.length() > sizes_.rampWidth / 20) {
            grade_.note(100 * std::abs(crossings.back().toElevation - place.z) / step.length(),
                        100 * sizes_.grade, 0.5, place);
        }
        // In the middle of the longest crossing, which is well inside its triangle.
        const auto longest = std::ranges::max(
            crossings, {}, [](const LinkedMesh::Crossing& one) { return one.to - one.from; });
        const PlanPoint centre = from + step.unit() * ((longest.from + longest.to) / 2);
        const PlanPoint left = step.unit().left();
        const bool isSingleLane = place.z - footElevation < sizes_.singleLaneHeight - speck_;
        const double asked = isSingleLane ? sizes_.singleLaneWidth : sizes_.rampWidth;
        width_.note(roomTowards(longest.triangle, centre, left) +
                        roomTowards(longest.triangle, centre, left * -1),
                    asked, 0.01 * asked, place);
    }

    void markWayOut(const std::vector<LinkedMesh::Id>& driven, bool leadsOut) {
        if (!leadsOut && !driven.empty()) {
            deadEnd_ = surface_.middleOf(driven.back());
        }
        for (const LinkedMesh::Id triangle : driven) {
            if (leadsOut && level_.patchOf[triangle] != LinkedMesh::none) {
                hasWayOut_[level_.patchOf[triangle]] = true;
            }
        }
    }

    const LinkedMesh& surface_;
    const DesignSizes& sizes_;
    double speck_;
    LevelPatches level_;
    std::vector<bool> hasWayOut_;  ///< By patch.
    std::optional<Point> deadEnd_; ///< Of a road, which says more than its bottom does.

    DesignCheck width_{"road_width", "Road width", DesignCheck::length, DesignCheck::Bound::atLeast,
                       sizes_.rampWidth};
    DesignCheck grade_{"grade", "Grade", DesignCheck::percent, DesignCheck::Bound::atMost,
                       100 * sizes_.grade};
};

} // namespace

std::vector<DesignCheck> checkAccess(const LinkedMesh& surface,
                                     std::span<const std::vector<Point>> centreLines,
                                     const DesignSizes& sizes) {
    AccessChecker checker(surface, sizes);
    for (const std::vector<Point>& line : centreLines) {
        checker.drive(line);
    }
    return checker.finish();
}

DesignCheck checkLimits(const LinkedMesh& surface, const Region& forbidden,
                        const DesignSizes& sizes) {
    DesignCheck check{
        "limits", "Area beyond the limits", DesignCheck::area, DesignCheck::Bound::atMost, 0, 0};
    if (const Region beyond = footprintOf(surface).commonWith(forbidden); !beyond.isEmpty()) {
        const PlanPoint corner = beyond.rings.front().front();
        const auto nearest = std::ranges::min(surface.mesh().points, {}, [&](const Point& point) {
            return (inPlan(point) - corner).length();
        });
        check.note(beyond.area(), 0, std::pow(sizes.lift / 100, 2), nearest);
    }
    return check;
}

} // namespace pitwright
