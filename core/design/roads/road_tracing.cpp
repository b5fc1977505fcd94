#include "core/design/roads/road_tracing.h"

#include "core/design/roads/road_aim.h"

#include <numbers>

namespace pitwright {
namespace {

constexpr double halfTurn = std::numbers::pi;

/// A share of the way round a ring, heading along it.
RoadStation stationOn(const PlanPath& ring, double share, double chord) {
    const auto top =
        static_cast<std::size_t>(std::ranges::max_element(ring, {}, &PlanPoint::y) - ring.begin());
    const double length = lengthRound(ring);
    const auto pointAt = [&](double along) {
        along -= length * std::floor(along / length);
        for (std::size_t index = top;; ++index) {
            const PlanPoint from = ring[index % ring.size()];
            const PlanPoint edge = ring[(index + 1) % ring.size()] - from;
            if (along <= edge.length()) {
                return from + edge.unit() * along;
            }
            along -= edge.length();
        }
    };
    const double half = std::min(chord / 2, length / 8);
    return {pointAt(share * length),
            (pointAt(share * length + half) - pointAt(share * length - half)).unit()};
}

/// A climb keeps a station on each level, but needs few where it runs straight.
std::vector<RoadStation> thinned(const std::vector<RoadStation>& stations, double longestChord) {
    constexpr double greatestTurn = 0.04;
    std::vector<RoadStation> kept{stations.front()};
    for (std::size_t index = 1; index + 1 < stations.size(); ++index) {
        const RoadStation& here = stations[index];
        const RoadStation& next = stations[index + 1];
        const bool endsAStretch = here.level == std::floor(here.level) &&
                                  (here.level != next.level || here.level != kept.back().level);
        const PlanPoint chord = next.at - kept.back().at;
        if (endsAStretch || here.width != next.width || here.width != kept.back().width ||
            chord.length() > longestChord ||
            std::abs(chord.unit().cross(kept.back().heading)) +
                    std::abs(chord.unit().cross(next.heading)) >
                greatestTurn) {
            kept.push_back(here);
        }
    }
    kept.push_back(stations.back());
    return kept;
}

class RoadTracer {
public:
    RoadTracer(const DrawingBoard& board, const RoadLayout& layout,
               std::span<const RoadStation> others)
        : board_(board), sizes_(board.sizes), layout_(layout), others_(others),
          footLevel_(board.guide.floors[layout.floor].level), lift_(footLevel_),
          leastRadius_(std::max(sizes_.innerRadius + sizes_.rampWidth / 2, sizes_.rampWidth)),
          aim_(board, layout, others, std::max(2 * leastRadius_, 1.6 * board.site.fairing())),
          stepsInALift_(std::max(2, int(std::ceil(sizes_.liftLength() / (leastRadius_ / 5))))),
          step_(sizes_.liftLength() / stepsInALift_) {}

    std::optional<Road> trace() {
        startOnTheFloor();
        for (; lift_ < board_.site.lifts() && !isStuck_ && !hasRunOut(); ++lift_) {
            aim_.enterLift(lift_);
            if (lift_ == layout_.joinsAt) {
                runFlat(1.5 * here().width);
                break;
            }
            crossTheLevel();
            climb();
        }
        if (isStuck_ || road_.exit.has_value() == layout_.joinsAt.has_value()) {
            return std::nullopt;
        }
        road_.stations = thinned(road_.stations, 1.2 * leastRadius_);
        road_.endsClockwise = aim_.pitSide() < 0;
        return std::move(road_);
    }

private:
    const RoadStation& here() const { return road_.stations.back(); }
    bool isGoing() const { return !isStuck_ && !road_.exit; }
    /// It goes on a little way past its exit, so that the pit does not take the ground ahead.
    bool hasRunOut() const {
        return road_.exit && (here().at - road_.exit->at).length() > 1.5 * here().width;
    }

    double widthAt(double level) const {
        if (sizes_.singleLaneHeight == 0) {
            return sizes_.rampWidth;
        }
        const double lengthLeft =
            (sizes_.singleLaneHeight - (level - footLevel_) * sizes_.lift) / sizes_.grade;
        const double taper = std::min(2 * sizes_.rampWidth, sizes_.singleLaneHeight / sizes_.grade);
        return std::lerp(sizes_.rampWidth, sizes_.singleLaneWidth,
                         std::clamp(lengthLeft / taper, 0.0, 1.0));
    }

    void startOnTheFloor() {
        const RoadStation onToe = stationOn(board_.guide.floors[layout_.floor].region.rings.front(),
                                            layout_.start, aim_.lookAhead());
        const double width = widthAt(footLevel_);
        const PlanPoint heading = onToe.heading * aim_.pitSide();
        const PlanPoint foot = onToe.at + onToe.outwards(-1) * (layout_.lowOffset * width);
        const double radius = std::max(sizes_.floorWidth, width) / 2 + 2 * board_.site.tolerance();
        // The pad ends short of the ramp, and is as far out as it only if it is no wider.
        const PlanPoint pad = foot - heading * (1.05 * radius);
        road_.pads.push_back({footLevel_, pad + onToe.outwards(1) * (radius - width / 2), radius});
        road_.stations = {{pad, heading, double(footLevel_), width},
                          {foot, heading, double(footLevel_), width}};
        aim_.startAt(here());
        const Road::Pad& placed = road_.pads.back();
        isStuck_ = board_.guide.clearOfBarred[footLevel_].at(placed.centre) < radius;
    }

    /// The stations that are too far back to be simply the road behind it.
    std::span<const RoadStation> passed() const {
        const auto recent = static_cast<std::size_t>(std::ceil(2.2 * leastRadius_ / step_));
        return std::span(road_.stations).first(std::max(road_.stations.size(), recent) - recent);
    }

    void steerTo(double level) {
        double wanted = 0;
        if (!road_.exit) {
            const double levelAhead =
                here().level + (level - here().level) * aim_.lookAhead() / step_;
            const RoadStation ahead{here().at + here().heading * aim_.lookAhead(), here().heading,
                                    levelAhead, widthAt(levelAhead)};
            wanted =
                std::clamp(2 * std::sin(aim_.angleFrom(here(), ahead, passed())) / aim_.lookAhead(),
                           -1 / leastRadius_, 1 / leastRadius_);
        }
        curvature_ = std::lerp(curvature_, wanted, std::min(1.0, 6 * step_ / aim_.lookAhead()));
        advance(step_, aim_.pitSide() * curvature_ * step_, level);
    }

    void advance(double length, double turn, double level) {
        const RoadStation last = here();
        const double angle = last.heading.angle();
        road_.stations.push_back({last.at + PlanPoint::towards(angle + turn / 2) * length,
                                  PlanPoint::towards(angle + turn), level, widthAt(level)});
        isStuck_ = isStuck_ || board_.clearanceOf(here(), passed(), 0) < 0 ||
                   board_.clearanceOf(here(), others_, 0) < 0;
        if (!road_.exit) {
            isStuck_ = isStuck_ || aim_.isOnBarredGround(here());
            lookForDaylight(last);
        }
    }

    double depthAt(PlanPoint point, double level) const {
        return board_.site.groundAt(point) - board_.site.elevationOf(level) -
               board_.site.tolerance();
    }

    void lookForDaylight(const RoadStation& last) {
        const double depth = depthAt(here().at, here().level);
        if (depth > 0) {
            return;
        }
        const double before = std::max(depthAt(last.at, last.level), 1e-9);
        const double share = before / (before - depth);
        road_.exit = RoadStation{last.at + (here().at - last.at) * share, here().heading,
                                 std::lerp(last.level, here().level, share), here().width};
        // The top of an island, or of a shelf in the pit, leads nowhere.
        const PlanPoint beside =
            here().edge(-aim_.pitSide()) + here().outwards(-aim_.pitSide()) * (here().width / 4);
        isStuck_ = isStuck_ || here().level == footLevel_ || board_.guide.rims[lift_].holds(beside);
    }

    bool isClearOfTheGround() const {
        const RoadStation& end = here();
        for (const double ahead : {-0.5, 0.0, 0.5}) {
            for (const double across : {-0.7, 0.0, 0.7}) {
                if (depthAt(end.at + (end.heading * ahead + end.outwards(1) * across) * end.width,
                            end.level) > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    void climb() {
        for (int step = 1;
             step <= stepsInALift_ && !isStuck_ && !(hasRunOut() && isClearOfTheGround()); ++step) {
            steerTo(lift_ + double(step) / stepsInALift_);
        }
    }

    void runFlat(double length) {
        for (double run = 0; run < length && isGoing(); run += step_) {
            steerTo(lift_);
        }
    }

    void switchBack() {
        const double radius = sizes_.innerRadius + here().width / 2;
        road_.pads.push_back({lift_, here().at - here().outwards(aim_.pitSide()) * radius,
                              sizes_.innerRadius + here().width / 4});
        road_.switchbacks.push_back(lift_);
        const int steps = std::max(16, int(std::ceil(halfTurn * radius / step_)));
        for (int step = 0; step < steps && isGoing(); ++step) {
            advance(2 * radius * std::sin(halfTurn / steps / 2), -aim_.pitSide() * halfTurn / steps,
                    lift_);
        }
        aim_.turnBack();
        curvature_ = 0;
    }

    void crossTheLevel() {
        if (lift_ == footLevel_ || road_.exit) {
            return;
        }
        if (std::ranges::count(layout_.switchbacks, lift_) > 0) {
            switchBack();
        }
        // On a wide floor it drives to the next wall, and does not climb on a causeway.
        if (aim_.distanceToLine(here()) > aim_.lookAhead()) {
            const PlanLattice& lattice = board_.site.lattice();
            for (double run = 0; aim_.distanceToLine(here()) > aim_.lookAhead() / 3 && isGoing();
                 run += step_) {
                steerTo(lift_);
                isStuck_ = isStuck_ || run > lattice.spacing * (lattice.nx + lattice.ny);
            }
        }
        if (std::ranges::count(layout_.landings, lift_) > 0) {
            runFlat(1.5 * here().width);
            road_.landings.push_back(here());
            runFlat(1.5 * here().width);
        }
    }

    const DrawingBoard& board_;
    const DesignSizes& sizes_;
    const RoadLayout& layout_;
    std::span<const RoadStation> others_;
    int footLevel_;
    int lift_;
    double leastRadius_; ///< Of the centre line, as it climbs.
    RoadAim aim_;
    int stepsInALift_;
    double step_;

    Road road_;
    bool isStuck_ = false;
    double curvature_ = 0; ///< Towards the pit.
};

} // namespace

double lengthRound(const PlanPath& ring) {
    double length = 0;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        length += (ring[(index + 1) % ring.size()] - ring[index]).length();
    }
    return length;
}

std::optional<Road> traceRoad(const DrawingBoard& board, const RoadLayout& layout,
                              std::span<const RoadStation> others) {
    return RoadTracer(board, layout, others).trace();
}

} // namespace pitwright
