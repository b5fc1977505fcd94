#include "core/design/roads/road_tracing.h"

#include <numbers>

namespace pitwright {
namespace {

constexpr double halfTurn = std::numbers::pi;

/// A share of the way round a ring, heading along it.
Station stationOn(const PlanPath& ring, double share, double chord) {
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
std::vector<Station> thinned(const std::vector<Station>& stations, double longestChord) {
    constexpr double greatestTurn = 0.04;
    std::vector<Station> kept{stations.front()};
    for (std::size_t index = 1; index + 1 < stations.size(); ++index) {
        const Station& here = stations[index];
        const Station& next = stations[index + 1];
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
    RoadTracer(const DrawingBoard& board, const RoadLayout& layout, std::span<const Station> others)
        : board_(board), sizes_(board.sizes), layout_(layout), others_(others),
          footLevel_(board.guide.floors[layout.floor].level),
          pitSide_(layout.startsClockwise ? -1 : 1), lift_(footLevel_),
          leastRadius_(std::max(sizes_.innerRadius + sizes_.rampWidth / 2, sizes_.rampWidth)),
          lookAhead_(std::max(2 * leastRadius_, 1.6 * board.site.fairing())),
          stepsInALift_(std::max(2, int(std::ceil(sizes_.liftLength() / (leastRadius_ / 5))))),
          step_(sizes_.liftLength() / stepsInALift_) {}

    std::optional<Road> trace() {
        startOnTheFloor();
        for (; lift_ < board_.site.lifts() && isGoing(); ++lift_) {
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
        road_.endsClockwise = pitSide_ < 0;
        return std::move(road_);
    }

private:
    /// Stations, each with the gap that it needs.
    using Obstacles = std::vector<std::pair<PlanPoint, double>>;

    const Station& here() const { return road_.stations.back(); }
    bool isGoing() const { return !isStuck_ && !road_.exit; }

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
        const Station onToe = stationOn(board_.guide.floors[layout_.floor].region.rings.front(),
                                        layout_.start, lookAhead_);
        const double width = widthAt(footLevel_);
        const PlanPoint heading = onToe.heading * pitSide_;
        const PlanPoint foot = onToe.at + onToe.outwards(-1) * (layout_.lowOffset * width);
        const double radius = std::max(sizes_.floorWidth, width) / 2 + 2 * board_.site.tolerance();
        // The pad ends short of the ramp, and is as far out as it only if it is no wider.
        const PlanPoint pad = foot - heading * (1.05 * radius);
        road_.pads.push_back({footLevel_, pad + onToe.outwards(1) * (radius - width / 2), radius});
        road_.stations = {{pad, heading, double(footLevel_), width},
                          {foot, heading, double(footLevel_), width}};
        depthAtFoot_ = std::max(board_.site.levelOf(board_.site.groundAt(foot)) - footLevel_, 1.0);
        const Road::Pad& placed = road_.pads.back();
        isStuck_ = board_.guide.clearOfBarred[footLevel_].at(placed.centre) < radius;
    }

    /// Outside the guide's toes, at a place that the road is to pass.
    double offsetWanted(const Station& ahead) const {
        const double height = std::min((ahead.level - footLevel_) / depthAtFoot_, 1.0);
        double offset = std::lerp(layout_.lowOffset, layout_.highOffset, height) * ahead.width;
        for (const int level : layout_.switchbacks) {
            const double lengthLeft = std::max(level - ahead.level, 0.0) * sizes_.liftLength();
            const double across = 2 * sizes_.innerRadius + ahead.width;
            if (level > lift_) {
                offset -= layout_.tuck * across * std::max(1 - lengthLeft / (5 * across), 0.0);
            }
        }
        // It leaves the pit as it nears the ground, so as not to end on a shelf.
        const double depth = board_.site.groundAt(ahead.at) - board_.site.elevationOf(ahead.level);
        const double nearness =
            std::clamp(1 - depth / (4 * sizes_.rampWidth * sizes_.grade), 0.0, 1.0);
        return std::lerp(offset, std::max(offset, 0.7 * ahead.width), nearness);
    }

    /// A field of distances at this lift's toe, carried up the lift. Where the next toe is far
    /// behind, the road keeps to this one's wall.
    double carriedUp(const std::vector<PlanField>& byLevel, PlanPoint point, double level,
                     double most) const {
        const double low = byLevel[lift_].at(point);
        const double high = byLevel[std::min(lift_ + 1, board_.site.lifts() - 1)].at(point);
        return low + (level - lift_) * std::clamp(high - low, -most, most);
    }

    /// Positive where a place is further from the pit than the road should be.
    double excessAt(PlanPoint point, const Station& ahead, double offset) const {
        const double run = board_.runs.greatest();
        const double beyond = carriedUp(board_.guide.beyondToe, point, ahead.level,
                                        std::max(run, 0.3 * sizes_.liftLength()));
        const double room =
            carriedUp(board_.guide.clearOfBarred, point, ahead.level, run) - ahead.width / 2 - run;
        double excess = std::max(beyond - offset, -room);
        for (const auto& [place, gap] : toPassOutside_) {
            excess = std::min(excess, (point - place).length() - gap);
        }
        for (const auto& [place, gap] : toPassInside_) {
            excess = std::max(excess, gap - (point - place).length());
        }
        return excess;
    }

    /// The stations that are too far back to be simply the road behind it.
    std::span<const Station> passed() const {
        const auto recent = static_cast<std::size_t>(std::ceil(2.2 * leastRadius_ / step_));
        return std::span(road_.stations).first(std::max(road_.stations.size(), recent) - recent);
    }

    void gatherNearby(const Station& ahead) {
        const auto gather = [&](std::span<const Station> stations, Obstacles& obstacles) {
            obstacles.clear();
            for (std::size_t index = 0; index < stations.size(); index += 2) {
                const Station& other = stations[index];
                const double bound = lookAhead_ + 2 * ahead.width +
                                     board_.runs.greatest() * std::abs(ahead.level - other.level);
                if (const PlanPoint step = other.at - here().at; step.dot(step) < bound * bound) {
                    obstacles.emplace_back(other.at,
                                           board_.gapNeeded(ahead, other) + 0.15 * ahead.width);
                }
            }
        };
        gather(passed(), toPassOutside_);
        gather(others_, toPassInside_);
    }

    /// The angle, towards the pit, of the place ahead at which the road should be.
    double aim(double rise) {
        const double level = here().level + rise * lookAhead_ / step_;
        const Station ahead{here().at + here().heading * lookAhead_, here().heading, level,
                            widthAt(level)};
        gatherNearby(ahead);
        const double offset = offsetWanted(ahead);
        const auto excessTowards = [&](double angle) {
            const PlanPoint turn = PlanPoint::towards(angle);
            return excessAt(here().at +
                                (here().heading * turn.x + here().outwards(pitSide_) * turn.y) *
                                    lookAhead_,
                            ahead, offset);
        };
        constexpr double stride = halfTurn / 20;
        double angle = lastAim_;
        double excess = excessTowards(angle);
        const double towardsZero = excess > 0 ? stride : -stride;
        while (std::abs(angle + towardsZero) <= halfTurn / 2) {
            const double further = excessTowards(angle + towardsZero);
            if ((further > 0) != (excess > 0)) {
                return angle + towardsZero * excess / (excess - further);
            }
            angle += towardsZero;
            excess = further;
        }
        // It is far from its line, and so makes for the nearest part of that.
        double nearest = 0;
        double least = HUGE_VAL;
        for (int turn = -10; turn <= 10; ++turn) {
            if (const double miss = std::abs(excessTowards(turn * stride)); miss < least) {
                least = miss;
                nearest = turn * stride;
            }
        }
        return nearest;
    }

    void steerTo(double level) {
        double wanted = 0;
        if (!road_.exit) {
            lastAim_ = aim(level - here().level);
            wanted = std::clamp(2 * std::sin(lastAim_) / lookAhead_, -1 / leastRadius_,
                                1 / leastRadius_);
        }
        curvature_ = std::lerp(curvature_, wanted, std::min(1.0, 6 * step_ / lookAhead_));
        advance(step_, pitSide_ * curvature_ * step_, level);
    }

    void advance(double length, double turn, double level) {
        const Station last = here();
        const double angle = last.heading.angle();
        road_.stations.push_back({last.at + PlanPoint::towards(angle + turn / 2) * length,
                                  PlanPoint::towards(angle + turn), level, widthAt(level)});
        // A berm that tapers into the road may be a little narrower than the gap allows for.
        const double slack = 0.25 * board_.runs.bermAbove(lift_).at(here().at);
        isStuck_ = isStuck_ || board_.clearanceOf(here(), passed(), 0) < -slack ||
                   board_.clearanceOf(here(), others_, 0) < 0;
        if (!road_.exit) {
            const double face = board_.runs.face(lift_).at(here().at);
            isStuck_ = isStuck_ || carriedUp(board_.guide.clearOfBarred, here().at, level, face) <
                                       here().width / 2;
            lookForDaylight(last);
        }
    }

    double depthAt(PlanPoint point, double level) const {
        return board_.site.groundAt(point) - board_.site.elevationOf(level) -
               board_.site.tolerance();
    }

    void lookForDaylight(const Station& last) {
        const double depth = depthAt(here().at, here().level);
        if (depth > 0) {
            return;
        }
        const double before = std::max(depthAt(last.at, last.level), 1e-9);
        const double share = before / (before - depth);
        road_.exit = Station{last.at + (here().at - last.at) * share, here().heading,
                             std::lerp(last.level, here().level, share), here().width};
        // The top of an island, or of a shelf in the pit, leads nowhere.
        const PlanPoint beside =
            here().edge(-pitSide_) + here().outwards(-pitSide_) * (here().width / 4);
        isStuck_ = isStuck_ || here().level == footLevel_ || board_.guide.rims[lift_].holds(beside);
    }

    bool isClearOfTheGround() const {
        const Station& end = here();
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
             step <= stepsInALift_ && !isStuck_ && !(road_.exit && isClearOfTheGround()); ++step) {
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
        road_.pads.push_back({lift_, here().at - here().outwards(pitSide_) * radius,
                              sizes_.innerRadius + here().width / 4});
        road_.switchbacks.push_back(lift_);
        const int steps = std::max(16, int(std::ceil(halfTurn * radius / step_)));
        for (int step = 0; step < steps && isGoing(); ++step) {
            advance(2 * radius * std::sin(halfTurn / steps / 2), -pitSide_ * halfTurn / steps,
                    lift_);
        }
        pitSide_ = -pitSide_;
        curvature_ = 0;
        lastAim_ = 0;
    }

    void crossTheLevel() {
        if (lift_ == footLevel_) {
            return;
        }
        if (std::ranges::count(layout_.switchbacks, lift_) > 0) {
            switchBack();
        }
        // On a wide floor it drives to the next wall, and does not climb on a causeway.
        const auto distanceToWall = [&] {
            return offsetWanted(here()) - board_.guide.beyondToe[lift_].at(here().at);
        };
        if (distanceToWall() > lookAhead_) {
            const PlanLattice& lattice = board_.site.lattice();
            for (double run = 0; distanceToWall() > lookAhead_ / 3 && isGoing(); run += step_) {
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
    std::span<const Station> others_;
    int footLevel_;
    int pitSide_; ///< As in Station.
    int lift_;
    double leastRadius_; ///< Of the centre line, as it climbs.
    double lookAhead_;
    int stepsInALift_;
    double step_;
    double depthAtFoot_ = 1; ///< In lifts.

    Road road_;
    bool isStuck_ = false;
    double curvature_ = 0; ///< Towards the pit.
    double lastAim_ = 0;
    Obstacles toPassOutside_; ///< Its own turns below.
    Obstacles toPassInside_;  ///< Other roads.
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
                              std::span<const Station> others) {
    return RoadTracer(board, layout, others).trace();
}

} // namespace pitwright
