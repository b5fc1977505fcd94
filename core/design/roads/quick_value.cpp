#include "core/design/roads/quick_value.h"

namespace pitwright {

QuickValue::QuickValue(const DrawingBoard& board)
    : board_(board), isKept_(board.guide.floors.size()) {
    const std::size_t tiles = board.values.tileCount();
    for (std::size_t tile = 0; tile < tiles; ++tile) {
        x_.push_back(float(board.values.centreOf(tile).x));
        y_.push_back(float(board.values.centreOf(tile).y));
        groundLevels_.push_back(
            float(board.site.levelOf(board.site.groundAt(board.values.centreOf(tile)))));
    }
    cones_ = {std::vector(tiles, 0.0F), std::vector(tiles, float(board.site.lifts()))};
    layGuide();
    for (std::size_t floor = 0; floor < isKept_.size(); ++floor) {
        if (board.guide.floors[floor].isOpen) {
            keepFrom(floor, isKept_);
        }
    }
}

void QuickValue::layGuide() {
    const PitGuide& guide = board_.guide;
    const double tileWidth = board_.values.tileWidth();
    guideLevels_.assign(x_.size(), float(board_.site.lifts()));
    lowestFloors_.resize(x_.size());
    const auto shareDug = [&](std::size_t tile, int lift) {
        const PlanPoint centre = board_.values.centreOf(tile);
        const double beyondFace =
            guide.beyondToe[lift].at(centre) - board_.runs.face(lift).at(centre) / 2;
        return std::clamp(0.5 - beyondFace / tileWidth, 0.0, 1.0);
    };
    for (int lift = 0; lift < board_.site.lifts(); ++lift) {
        for (std::size_t tile = 0; tile < x_.size(); ++tile) {
            guideLevels_[tile] -= float(shareDug(tile, lift));
        }
    }
    for (std::size_t index = 0; index < guide.floors.size(); ++index) {
        const PitGuide::Floor& floor = guide.floors[index];
        const Region reach = floor.region.grown(tileWidth + board_.runs.greatest());
        for (std::size_t tile = 0; tile < x_.size(); ++tile) {
            if (!lowestFloors_[tile] && shareDug(tile, floor.level) > 0 &&
                reach.holds(board_.values.centreOf(tile))) {
                lowestFloors_[tile] = index;
            }
        }
    }
}

void QuickValue::keepFrom(std::size_t floor, std::vector<bool>& isKept) const {
    for (std::optional next = floor; next; next = board_.guide.floors[*next].above) {
        isKept[*next] = true;
    }
}

void QuickValue::addCones(const Road& road, Cones& cones) const {
    const WallRuns& runs = board_.runs;
    const double top = board_.site.lifts();
    std::vector<RoadStation> stations = road.stationsEvery(0.8 * board_.sizes.rampWidth);
    for (const auto& [level, centre, radius] : road.pads) {
        stations.push_back({centre, {}, double(level), 2 * radius});
    }
    for (const RoadStation& station : stations) {
        const double low = std::max(station.level - 3, 0.0);
        const double high = std::min(station.level + 3, top);
        const auto steepness = float((high - low) / runs.between(station.at, low, high));
        // A stepped wall is on average half a berm inside the cone through its toes.
        const auto reach = float(
            std::max(station.width - runs.bermAbove(int(station.level)).at(station.at), 0.0) / 2);
        const auto x = float(station.at.x);
        const auto y = float(station.at.y);
        const auto level = float(station.level);
        const float* xs = x_.data();
        const float* ys = y_.data();
        float* support = cones.support.data();
        float* cut = cones.cut.data();
        for (std::size_t tile = 0; tile < x_.size(); ++tile) {
            const float beyond =
                std::sqrt((xs[tile] - x) * (xs[tile] - x) + (ys[tile] - y) * (ys[tile] - y)) -
                reach;
            const float height = (beyond + std::abs(beyond)) * (steepness / 2);
            support[tile] = std::max(support[tile], level - height);
            cut[tile] = std::min(cut[tile], level + height);
        }
    }
}

/// Of those that are in the lowest quarter of the wall. The first is the lowest.
double QuickValue::steepeningAbove(std::span<const RoadStation> toes,
                                   std::span<const float> levels) const {
    const DesignSizes& sizes = board_.sizes;
    std::vector<Point> rim;
    for (std::size_t tile = 0; tile < levels.size(); ++tile) {
        if (std::abs(levels[tile] - groundLevels_[tile]) < 1) {
            rim.push_back({x_[tile], y_[tile], std::min(levels[tile], groundLevels_[tile])});
        }
    }
    const RoadStation& foot = toes.front();
    const double deepEnough =
        std::lerp(foot.level, board_.site.levelOf(board_.site.groundAt(foot.at)), 0.25);
    double greatest = 0;
    for (const RoadStation& toe : toes) {
        const double reach = (toe.width - sizes.bench.bermWidth) / 2;
        for (std::size_t index = 0; index < rim.size() && toe.level <= deepEnough; ++index) {
            const PlanPoint step = inPlan(rim[index]) - toe.at;
            if (const double rise = (rim[index].z - toe.level) * sizes.lift;
                rise >= OverallSlope::fewestBenches * sizes.bench.height) {
                greatest = std::max(
                    greatest, board_.overallSlope.excessOf(step, step.length() - reach, rise));
            }
        }
    }
    return greatest;
}

std::vector<float> QuickValue::levelsWith(const Cones& cones,
                                          const std::vector<bool>& isKept) const {
    const std::vector<PitGuide::Floor>& floors = board_.guide.floors;
    // A floor with no way out stays filled, up to the first above it that has one.
    std::vector<float> filledTo(floors.size());
    for (std::size_t index = floors.size(); index-- > 0;) {
        if (const auto above = floors[index].above; !isKept[index] && above) {
            filledTo[index] = isKept[*above] ? float(floors[*above].level) : filledTo[*above];
        } else if (!isKept[index]) {
            filledTo[index] = float(board_.site.lifts());
        }
    }
    std::vector<float> levels(x_.size());
    for (std::size_t tile = 0; tile < levels.size(); ++tile) {
        const std::optional<std::size_t>& lowest = lowestFloors_[tile];
        const float filled = lowest ? filledTo[*lowest] : 0;
        levels[tile] =
            std::min(std::max({guideLevels_[tile], filled, cones.support[tile]}), cones.cut[tile]);
    }
    return levels;
}

void QuickValue::turnTo(const PitGuide::Basin& basin, std::span<const PitGuide::Basin> hopedFor) {
    floorsHopedFor_.clear();
    for (const PitGuide::Basin& other : hopedFor) {
        floorsHopedFor_.push_back(other.floors.front());
    }
    std::vector<RoadStation> toes;
    for (const std::size_t index : basin.floors) {
        const PitGuide::Floor& floor = board_.guide.floors[index];
        const PlanPath& ring = floor.region.rings.front();
        for (std::size_t corner = 0; corner < ring.size(); corner += 1 + ring.size() / 40) {
            toes.push_back({ring[corner], {}, double(floor.level), 0});
        }
    }
    shellsSteepening_ = steepeningAbove(toes, guideLevels_);
}

QuickValue::Estimate QuickValue::estimateWith(const Road& road, std::size_t floor) const {
    Cones cones = cones_;
    addCones(road, cones);
    std::vector<bool> isKept = isKept_;
    keepFrom(floor, isKept);
    const std::vector<float> levels = levelsWith(cones, isKept);
    Estimate estimate{board_.values.valueAbove(levels)};
    estimate.steepening = std::max(
        steepeningAbove(road.stationsEvery(board_.sizes.rampWidth), levels) - shellsSteepening_,
        0.0);
    if (!floorsHopedFor_.empty()) {
        for (const std::size_t other : floorsHopedFor_) {
            keepFrom(other, isKept);
        }
        estimate.prospect = board_.values.valueAbove(levelsWith(cones, isKept)) - estimate.value;
    }
    return estimate;
}

void QuickValue::add(const Road& road, std::size_t floor) {
    addCones(road, cones_);
    keepFrom(floor, isKept_);
}

} // namespace pitwright
