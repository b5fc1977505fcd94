#include "core/design/roads/road_links.h"

#include <tbb/parallel_for.h>

#include <queue>

namespace pitwright {
namespace {

constexpr std::uint32_t noNode = ~std::uint32_t{0};

/// A flat road may run into another on its own level.
std::vector<RoadStation> stationsOffLevel(const Road& road, double level, double spacing) {
    std::vector<RoadStation> stations = road.stationsEvery(spacing);
    std::erase_if(stations, [level](const RoadStation& station) { return station.level == level; });
    return stations;
}

} // namespace

RoadLinks::RoadLinks(const DrawingBoard& board, const RoadStation& landing,
                     std::span<const Road> roads)
    : board_(board), landing_(landing), room_(board.site.lattice(), 0) {
    const double width = board.sizes.rampWidth;
    std::vector<RoadStation> others;
    for (const Road& road : roads) {
        std::ranges::copy(stationsOffLevel(road, landing.level, width / 4),
                          std::back_inserter(others));
    }
    tbb::parallel_for(std::size_t{0}, room_.values.size(), [&](std::size_t node) {
        const RoadStation there{room_.lattice.placeOf(node), {}, landing.level, width};
        const double fromBarred = board.guide.clearOfBarred[level()].values[node] - width / 2;
        // Where the ground is lower, there is nothing to drive on.
        const bool isInRock = board.site.groundAt(there.at) > board.site.elevationOf(level());
        room_.values[node] =
            isInRock ? float(std::min(board.clearanceOf(there, others, width), fromBarred))
                     : -float(width);
    });
    findWays();
}

void RoadLinks::findWays() {
    const PlanLattice& lattice = room_.lattice;
    const double width = board_.sizes.rampWidth;
    // A road costs rock by the square of how far it cuts into the wall, or stands out over the pit.
    const auto costAt = [&](std::size_t node) {
        const double cut =
            std::max(board_.guide.beyondToe[level()].values[node] / width + 0.5, 0.0);
        const double fill =
            std::max(0.7 - board_.guide.beyondToe[level() - 1].values[node] / width, 0.0);
        return 0.2 + cut * cut + fill * fill;
    };
    using Reached = std::pair<double, std::uint32_t>;
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> waiting;
    std::vector<double> costs(lattice.size(), HUGE_VAL);
    nextNode_.assign(lattice.size(), noNode);
    const auto goal = static_cast<std::uint32_t>(lattice.nodeNear(landing_.at));
    nextNode_[goal] = goal;
    costs[goal] = 0;
    waiting.emplace(0, goal);
    while (!waiting.empty()) {
        const auto [cost, node] = waiting.top();
        waiting.pop();
        for (int turn = 0; turn < 9 && cost == costs[node]; ++turn) {
            const int dx = turn % 3 - 1;
            const int dy = turn / 3 - 1;
            const int x = int(node % lattice.nx) + dx;
            const int y = int(node / lattice.nx) + dy;
            if (!lattice.hasNode(x, y) || room_.values[lattice.node(x, y)] < 0) {
                continue;
            }
            const std::size_t other = lattice.node(x, y);
            if (const double sum = cost + std::hypot(dx, dy) * costAt(other); sum < costs[other]) {
                costs[other] = sum;
                nextNode_[other] = node;
                waiting.emplace(sum, other);
            }
        }
    }
}

bool RoadLinks::link(Road& road) const {
    const RoadStation end = road.stations.back();
    std::size_t node = room_.lattice.nodeNear(end.at);
    if (nextNode_[node] == noNode || end.width < board_.sizes.rampWidth) {
        return false;
    }
    PlanPath path{end.at};
    for (node = nextNode_[node]; nextNode_[node] != node; node = nextNode_[node]) {
        path.push_back(room_.lattice.placeOf(node));
    }
    path.push_back(landing_.at);
    constexpr int smoothings = 30;
    for (int round = 0; round < smoothings; ++round) {
        for (std::size_t index = 1; index + 1 < path.size(); ++index) {
            if (const PlanPoint between = (path[index - 1] + path[index + 1]) * 0.5;
                room_.at(between) >= 0) {
                path[index] = between;
            }
        }
    }
    const std::vector<RoadStation> own = stationsOffLevel(road, end.level, end.width / 4);
    road.link = std::move(path);
    return std::ranges::all_of(road.link, [&](PlanPoint point) {
        return board_.clearanceOf({point, {}, end.level, end.width}, own, 0) >= 0;
    });
}

} // namespace pitwright
