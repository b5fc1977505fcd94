#include "core/design/roads/road_search.h"

#include "core/support/interruption.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

/// In degrees. An exit that is nearer to its pin is on it.
constexpr double exitTolerance = 0.5;
/// In road widths: see RoadLayout.
constexpr double deepestOffset = -5;

std::vector<TriedRoad> bestFirst(std::vector<std::optional<TriedRoad>> tried) {
    std::vector<TriedRoad> laid;
    for (std::optional<TriedRoad>& one : tried) {
        if (one) {
            laid.push_back(std::move(*one));
        }
    }
    std::ranges::stable_sort(laid, std::greater(), &TriedRoad::score);
    return laid;
}

bool areAlike(const RoadLayout& one, const RoadLayout& other) {
    return one.startsClockwise == other.startsClockwise && one.joinsAt == other.joinsAt &&
           one.switchbacks.size() == other.switchbacks.size() &&
           std::abs(one.lowOffset - other.lowOffset) < 0.5 &&
           std::abs(std::remainder(one.start - other.start, 1)) < 0.1;
}

} // namespace

RoadSearch::RoadSearch(const DrawingBoard& board, const QuickValue& quick,
                       const PitGuide::Basin& basin, RoadPins pins, std::span<const Road> laid,
                       const RoadLinks* links)
    : board_(board), quick_(quick), pins_(std::move(pins)), links_(links), gain_(basin.gain) {
    for (const std::size_t floor : basin.floors) {
        if (board.guide.floors[floor].isOpen) {
            break;
        }
        floors_.push_back(floor);
    }
    for (const Road& road : laid) {
        std::ranges::copy(road.stationsEvery(board.sizes.rampWidth / 3),
                          std::back_inserter(others_));
    }
}

/// Anticlockwise, in degrees.
double RoadSearch::missOf(const Road& road) const {
    if (!pins_.exit || !road.exit) {
        return 0;
    }
    return std::remainder((*pins_.exit - board_.site.azimuthOf(road.exit->at - pins_.middle)).value,
                          360);
}

/// Moves the layout's start, by the secant method, until the road leaves where it is pinned.
std::optional<Road> RoadSearch::traceToPin(RoadLayout& layout) const {
    std::optional<Road> best = traceRoad(board_, layout, others_);
    double degreesPerTurn = 360;
    double damping = 1;
    constexpr int mostCorrections = 5;
    for (int correction = 0;
         best && std::abs(missOf(*best)) > exitTolerance && correction < mostCorrections;
         ++correction) {
        RoadLayout moved = layout;
        moved.start -= damping * missOf(*best) / degreesPerTurn;
        std::optional<Road> road = traceRoad(board_, moved, others_);
        if (!road || std::abs(missOf(*road)) >= std::abs(missOf(*best))) {
            damping *= 0.4;
            continue;
        }
        degreesPerTurn = std::clamp((missOf(*road) - missOf(*best)) / (moved.start - layout.start),
                                    90.0, 1440.0);
        damping = 1;
        layout = std::move(moved);
        best = std::move(road);
    }
    return best;
}

double RoadSearch::penaltyOf(const Road& road, double steepening) const {
    // As shares of the best basin's gain. Trucks slow down in a switchback, and every lift of a
    // second ramp must be built and kept up.
    constexpr double ofASwitchback = 0.002;
    constexpr double ofALift = 0.0006;
    constexpr double ofAMissedSwitchback = 0.05;
    constexpr double ofAMissedDegree = 0.01;
    constexpr double ofADeadEnd = 0.8;
    // Of its own basin's. That is more than a wall could gain, or the search would steepen them
    // all.
    constexpr double ofASteeperDegree = 0.06;
    const auto turns = double(road.switchbacks.size());
    const double lifts =
        others_.empty() ? 0 : road.stations.back().level - road.stations.front().level;
    const double ofTurns = pins_.switchbacks
                               ? ofAMissedSwitchback * (double(pins_.switchbacks->size()) - turns)
                               : ofASwitchback * turns;
    const double ofPin = ofAMissedDegree * std::max(std::abs(missOf(road)) - exitTolerance, 0.0);
    const double ofExit =
        road.exit && !board_.site.leadsAway(road.exit->at, road.exit->width) ? ofADeadEnd : 0;
    return board_.guide.basins.front().gain * (ofTurns + ofALift * lifts + ofPin + ofExit) +
           gain_ * ofASteeperDegree * std::max(steepening - OverallSlope::tolerance / 2, 0.0);
}

std::optional<TriedRoad> RoadSearch::tryLayout(RoadLayout layout) const {
    stopIfCancelled();
    std::optional<Road> road = traceToPin(layout);
    if (!road || road->endsClockwise != pins_.endsClockwise.value_or(road->endsClockwise)) {
        return std::nullopt;
    }
    if (layout.joinsAt && !links_->link(*road)) {
        return std::nullopt;
    }
    const auto [value, prospect, steepening] = quick_.estimateWith(*road, layout.floor);
    const double penalty = penaltyOf(*road, steepening);
    return TriedRoad{std::move(layout), std::move(*road), value, prospect, penalty};
}

std::vector<RoadLayout> RoadSearch::firstLayouts(const Effort& effort) const {
    const int starts = effort.starts;
    const int foot = board_.guide.floors[floors_.front()].level;
    const int count = static_cast<int>(floors_.size());
    std::vector<std::vector<int>> turns{pins_.switchbacks.value_or(std::vector<int>{})};
    if (!pins_.switchbacks && effort.startsWithSwitchbacks && count > 3) {
        turns.push_back({foot + count / 2 + 1});
        turns.push_back({foot + count / 3 + 1, foot + 2 * count / 3 + 1});
    }
    std::vector<std::optional<int>> joins{std::nullopt};
    if (links_ != nullptr) {
        joins.emplace_back(links_->level());
    }
    std::vector<RoadLayout> layouts;
    // The lowest floors may be too small to turn in, and limits may bar any number more.
    for (int raised = 0; raised < count; raised += 1 + raised) {
        for (const std::vector<int>& switchbacks : turns) {
            for (int choice = 0; choice < 2 * starts * std::ssize(joins); ++choice) {
                const int start = choice / 2 % starts;
                layouts.push_back({.floor = floors_[raised],
                                   .start = (start + 0.37 * raised) / starts,
                                   .startsClockwise = choice % 2 == 1,
                                   .lowOffset = -0.35,
                                   .switchbacks = switchbacks,
                                   .landings = pins_.landings,
                                   .joinsAt = joins[choice / 2 / starts]});
            }
        }
    }
    if (pins_.endsClockwise) {
        std::erase_if(layouts, [&](const RoadLayout& layout) {
            const int level = board_.guide.floors[layout.floor].level;
            const auto made =
                std::ranges::count_if(layout.switchbacks, [level](int at) { return at > level; });
            return !pins_.switchbacks &&
                   (layout.startsClockwise != (made % 2 == 1)) != *pins_.endsClockwise;
        });
    }
    return layouts;
}

/// Each turn of a spiral pushes the next one out. Where limits leave no room for that, the road
/// must start well inside the shell.
std::vector<RoadLayout> RoadSearch::insetLayouts(const Effort& effort) const {
    const int count = static_cast<int>(floors_.size());
    const int starts = 1 + effort.starts / 3;
    std::vector<RoadLayout> layouts;
    for (int raised = 1; raised < count; raised += 1 + count / 10) {
        for (const double offset : {-0.8, -1.5, -2.5, -4.0}) {
            for (int choice = 0; choice < 2 * starts; ++choice) {
                const int start = choice / 2;
                layouts.push_back({.floor = floors_[raised],
                                   .start = (start + 0.37 * raised) / starts,
                                   .startsClockwise = choice % 2 == 1,
                                   .lowOffset = offset,
                                   .highOffset = -0.5,
                                   .switchbacks = pins_.switchbacks.value_or(std::vector<int>{}),
                                   .landings = pins_.landings});
            }
        }
    }
    return layouts;
}

/// Its start moves along, so that the rest of the road stays about where it was.
RoadLayout RoadSearch::withFloorRaised(RoadLayout layout, int floors) const {
    const auto place = std::ranges::find(floors_, layout.floor) - floors_.begin();
    const auto moved = std::clamp<std::ptrdiff_t>(place + floors, 0, std::ssize(floors_) - 1);
    const double round =
        lengthRound(board_.guide.floors[floors_[std::max(place, moved)]].region.rings.front());
    layout.start += (layout.startsClockwise ? -1 : 1) * double(moved - place) *
                    board_.sizes.liftLength() / round;
    layout.floor = floors_[moved];
    return layout;
}

std::optional<TriedRoad> RoadSearch::raised(const TriedRoad& tried, int floors) const {
    RoadLayout layout = withFloorRaised(tried.layout, floors);
    return layout.floor == tried.layout.floor ? std::nullopt : tryLayout(std::move(layout));
}

void RoadSearch::changeSwitchbacks(RoadLayout& layout, const Road& road, Random& random) const {
    const int foot = board_.guide.floors[layout.floor].level;
    const int top = std::max(foot + 1, static_cast<int>(road.stations.back().level));
    std::vector<int>& levels = layout.switchbacks;
    levels = road.switchbacks;
    if (levels.empty() || random.chance(0.3)) {
        levels.push_back(random.integer(foot + 1, top));
    } else if (const auto chosen =
                   levels.begin() + random.integer<std::ptrdiff_t>(0, std::ssize(levels) - 1);
               random.chance(0.4)) {
        levels.erase(chosen);
    } else {
        *chosen += random.chance(0.5) ? 1 : -1;
    }
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
}

std::optional<TriedRoad> RoadSearch::neighbourOf(const TriedRoad& tried, Random& random) const {
    RoadLayout layout = tried.layout;
    const auto nudged = [&](double offset) {
        return std::clamp(offset + random.real(-0.25, 0.25) * std::max(1.0, -offset), deepestOffset,
                          0.8);
    };
    const int kind = random.integer(pins_.exit ? 2 : 0, pins_.switchbacks ? 5 : 6);
    if (kind <= 1) {
        layout.start += random.real(-1, 1) * (kind == 0 ? 0.02 : 0.12);
    } else if (kind == 2) {
        layout = withFloorRaised(layout, random.chance(0.5) ? 1 : -1);
    } else if (kind == 3) {
        layout.lowOffset = nudged(layout.lowOffset);
    } else if (kind == 4 || (kind == 5 && tried.road.switchbacks.empty())) {
        layout.highOffset = nudged(layout.highOffset);
    } else if (kind == 5) {
        layout.tuck = std::clamp(layout.tuck + random.real(-0.3, 0.3), 0.0, 1.0);
    } else {
        changeSwitchbacks(layout, tried.road, random);
    }
    return layout == tried.layout ? std::nullopt : tryLayout(std::move(layout));
}

bool RoadSearch::meetsItsPins(const TriedRoad& tried) const {
    if (!tried.road.exit) {
        return !pins_.exit;
    }
    // Where the ground steps up by a block, no ramp comes out until it has climbed as much.
    const double gap = board_.site.grid().blockSize.z / board_.sizes.grade;
    return std::abs(missOf(tried.road)) <=
           Degrees::fromRadians(std::atan2(gap / 2, (tried.road.exit->at - pins_.middle).length()))
               .value;
}

std::vector<TriedRoad> RoadSearch::shortlist(const Effort& effort) const {
    std::vector<std::optional<TriedRoad>> tried;
    const auto tryAll = [&](const std::vector<RoadLayout>& layouts) {
        const std::size_t first = tried.size();
        tried.resize(first + layouts.size());
        tbb::parallel_for(std::size_t{0}, layouts.size(), [&](std::size_t index) {
            tried[first + index] = tryLayout(layouts[index]);
        });
    };
    tryAll(firstLayouts(effort));
    const double enough = quick_.valueAsItIs() + 0.9 * gain_;
    if (std::ranges::none_of(tried, [&](const std::optional<TriedRoad>& one) {
            return one && one->value > enough;
        })) {
        tryAll(insetLayouts(effort));
    }

    std::vector<std::optional<TriedRoad>> climbers;
    for (TriedRoad& one : bestFirst(std::move(tried))) {
        const auto isLikeIt = [&](const std::optional<TriedRoad>& other) {
            return other && areAlike(one.layout, other->layout);
        };
        if (climbers.size() < effort.climbers && std::ranges::none_of(climbers, isLikeIt)) {
            climbers.emplace_back(std::move(one));
        }
    }
    // A short ramp is quicker to try, but has fewer choices.
    const auto lifts = static_cast<int>(floors_.size());
    const int steps = std::min({effort.liftsToClimb / lifts, 15 * lifts, 150});
    tbb::parallel_for(std::size_t{0}, climbers.size(), [&](std::size_t index) {
        Random random(index + 1);
        std::optional<TriedRoad>& best = climbers[index];
        for (int step = 0; best && step < steps; ++step) {
            if (auto other = neighbourOf(*best, random); other && other->score() > best->score()) {
                best = std::move(other);
            }
        }
    });
    return bestFirst(std::move(climbers));
}

} // namespace pitwright
