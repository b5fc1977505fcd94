#include "core/design/roads/road_aim.h"

#include <numbers>

namespace pitwright {

RoadAim::RoadAim(const DrawingBoard& board, const RoadLayout& layout,
                 std::span<const RoadStation> others, double lookAhead)
    : board_(board), layout_(layout), others_(others), lookAhead_(lookAhead),
      pitSide_(layout.startsClockwise ? -1 : 1) {}

void RoadAim::startAt(const RoadStation& foot) {
    footLevel_ = foot.level;
    depthAtFoot_ = std::max(board_.site.levelOf(board_.site.groundAt(foot.at)) - foot.level, 1.0);
}

void RoadAim::turnBack() {
    pitSide_ = -pitSide_;
    lastAngle_ = 0;
}

/// Outside the guide's toes, at a place that the road is to pass.
double RoadAim::offsetWanted(const RoadStation& ahead) const {
    const DesignSizes& sizes = board_.sizes;
    const double height = std::min((ahead.level - footLevel_) / depthAtFoot_, 1.0);
    double offset = std::lerp(layout_.lowOffset, layout_.highOffset, height) * ahead.width;
    for (const int level : layout_.switchbacks) {
        const double lengthLeft = std::max(level - ahead.level, 0.0) * sizes.liftLength();
        const double across = 2 * sizes.innerRadius + ahead.width;
        if (level > lift_) {
            offset -= layout_.tuck * across * std::max(1 - lengthLeft / (5 * across), 0.0);
        }
    }
    // It leaves the pit as it nears the ground, so as not to end on a shelf.
    const double depth = board_.site.groundAt(ahead.at) - board_.site.elevationOf(ahead.level);
    const double nearness = std::clamp(1 - depth / (4 * sizes.rampWidth * sizes.grade), 0.0, 1.0);
    return std::lerp(offset, std::max(offset, 0.7 * ahead.width), nearness);
}

/// A field of distances at this lift's toe, carried up the lift. Where the next toe is far behind,
/// the road keeps to this one's wall.
double RoadAim::carriedUp(const std::vector<PlanField>& byLevel, PlanPoint point, double level,
                          double most) const {
    const double low = byLevel[lift_].at(point);
    const double high = byLevel[std::min(lift_ + 1, board_.site.lifts() - 1)].at(point);
    return low + (level - lift_) * std::clamp(high - low, -most, most);
}

double RoadAim::distanceToLine(const RoadStation& station) const {
    return offsetWanted(station) - board_.guide.beyondToe[lift_].at(station.at);
}

bool RoadAim::isOnBarredGround(const RoadStation& station) const {
    const double face = board_.runs.face(lift_).at(station.at);
    return carriedUp(board_.guide.clearOfBarred, station.at, station.level, face) <
           station.width / 2;
}

/// Positive where a place is further from the pit than the road should be.
double RoadAim::excessAt(PlanPoint point, const RoadStation& ahead, double offset) const {
    const double run = board_.runs.between(point, lift_, lift_ + 1);
    const double beyond = carriedUp(board_.guide.beyondToe, point, ahead.level,
                                    std::max(run, 0.3 * board_.sizes.liftLength()));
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

void RoadAim::gather(std::span<const RoadStation> stations, const RoadStation& here,
                     const RoadStation& ahead, Obstacles& obstacles) const {
    obstacles.clear();
    for (std::size_t index = 0; index < stations.size(); index += 2) {
        const RoadStation& other = stations[index];
        const double bound = lookAhead_ + 2 * ahead.width +
                             board_.runs.greatest() * std::abs(ahead.level - other.level);
        if (const PlanPoint step = other.at - here.at; step.dot(step) < bound * bound) {
            // With a margin, since steering for a point ahead cuts corners.
            obstacles.emplace_back(other.at, board_.gapNeeded(ahead, other) + 0.15 * ahead.width);
        }
    }
}

double RoadAim::angleOfLine(const RoadStation& here, const RoadStation& ahead) const {
    const double offset = offsetWanted(ahead);
    const auto excessTowards = [&](double angle) {
        const PlanPoint turn = PlanPoint::towards(angle);
        return excessAt(here.at +
                            (here.heading * turn.x + here.outwards(pitSide_) * turn.y) * lookAhead_,
                        ahead, offset);
    };
    constexpr int stridesEachWay = 10;
    constexpr double stride = std::numbers::pi / 2 / stridesEachWay;
    double angle = lastAngle_;
    double excess = excessTowards(angle);
    const double towardsZero = excess > 0 ? stride : -stride;
    while (std::abs(angle + towardsZero) <= stridesEachWay * stride) {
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
    for (int turn = -stridesEachWay; turn <= stridesEachWay; ++turn) {
        if (const double miss = std::abs(excessTowards(turn * stride)); miss < least) {
            least = miss;
            nearest = turn * stride;
        }
    }
    return nearest;
}

double RoadAim::angleFrom(const RoadStation& here, const RoadStation& ahead,
                          std::span<const RoadStation> passed) {
    gather(passed, here, ahead, toPassOutside_);
    gather(others_, here, ahead, toPassInside_);
    lastAngle_ = angleOfLine(here, ahead);
    return lastAngle_;
}

} // namespace pitwright
