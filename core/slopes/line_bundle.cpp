#include "core/slopes/line_bundle.h"

#include <algorithm>
#include <bit>

namespace pitwright {
namespace {

/// Across their longest side.
std::array<LineEnds, 2> halvesOf(const LineEnds& ends) {
    const int width = ends.east - ends.west;
    const int depth = ends.north - ends.south;
    const int middle = (ends.lowest + ends.highest) / 2;
    std::array<LineEnds, 2> halves;
    for (const auto& [x, y, lowest, highest] : ends) {
        if (ends.highest - ends.lowest >= std::max(width, depth)) {
            halves[0].add({x, y, lowest, std::min(highest, middle)});
            halves[1].add({x, y, std::max(lowest, middle + 1), highest});
        } else {
            const bool isFirst =
                width > depth ? 2 * x <= ends.west + ends.east : 2 * y <= ends.south + ends.north;
            halves[isFirst ? 0 : 1].add({x, y, lowest, highest});
        }
    }
    return halves;
}

/// One axis of the box round a bundle, as it goes from its feet to its tops.
class Passage {
public:
    Passage(int firstFoot, int lastFoot, int firstTop, int lastTop)
        : first_(firstFoot), last_(lastFoot), firstMove_(firstTop - firstFoot),
          lastMove_(lastTop - lastFoot) {}

    // The first and last cells that it is in, between two shares of the way.
    int first(double least, double most) const {
        return static_cast<int>(first_ + firstMove_ * (firstMove_ > 0 ? least : most) + 0.499);
    }
    int last(double least, double most) const {
        return static_cast<int>(last_ + lastMove_ * (lastMove_ > 0 ? most : least) + 0.501);
    }

private:
    double first_;
    double last_;
    double firstMove_;
    double lastMove_;
};

} // namespace

LineBundle::LineBundle(const ZoneRule& rule, const WeakestRock& weakest, const RunStacks& stacks,
                       const LineSearch::Query& query)
    : rule_(rule), weakest_(weakest), stacks_(stacks), query_(query), reach_(rule.longest().dz),
      flattestRun_(rule.flattestRun()), runUpTo_(rule.grid().nz) {}

void LineBundle::search(const LineEnds& feet, const LineEnds& tops) {
    const int rise = std::min(reach_, tops.highest - feet.lowest);
    if (rise < query_.leastRise) {
        return;
    }
    leastRun_ = rule_.run({std::max({tops.west - feet.east, feet.west - tops.east, 0}),
                           std::max({tops.south - feet.north, feet.south - tops.north, 0})});
    share_ = query_.share.load(std::memory_order_relaxed) * (1 + 2 * PrecedencePattern::tolerance);
    if (rise * flattestRun_ * share_ < leastRun_) {
        return;
    }
    constexpr int side = WeakestRock::tileSide;
    const Step tiles{tops.west / side - feet.west / side, tops.south / side - feet.south / side};
    halfRuns_ = weakest_.halfRuns(tiles.dx, tiles.dy);
    const Point size = rule_.grid().blockSize;
    const double length = tiles == Step{} ? 1 : rule_.run(tiles);
    positionPerX_ = tiles.dx * size.x * size.x / length;
    positionPerY_ = tiles.dy * size.y * size.y / length;
    originX_ = feet.west;
    originY_ = feet.south;
    boundByBox(feet, tops);
    narrowThenSearch(feet, tops, false);
}

template <class CodeAt>
void LineBundle::sumRuns(int lowest, int highest, CodeAt codeAt) {
    const double share = share_;
    double run = 0;
    for (int z = lowest; z <= highest; ++z) {
        const double half = halfRuns_[codeAt(z)] * share;
        runUpTo_[z] = run + half;
        run += 2 * half;
    }
}

void LineBundle::boundByBox(const LineEnds& feet, const LineEnds& tops) {
    const int west = std::min(feet.west, tops.west);
    const int south = std::min(feet.south, tops.south);
    const int more =
        std::max(std::max(feet.east, tops.east) - west, std::max(feet.north, tops.north) - south);
    const std::uint8_t* codes = weakest_.codes(west, south, more);
    sumRuns(feet.lowest, tops.highest, [codes](int z) { return codes[z]; });
}

/// A line's half benches lie a quarter of a bench from a cell's middle. There, all the lines have
/// gone between two shares of their way.
void LineBundle::boundByCorridor(const LineEnds& feet, const LineEnds& tops) {
    const Passage alongX(feet.west, feet.east, tops.west, tops.east);
    const Passage alongY(feet.south, feet.north, tops.south, tops.north);
    const double perBenchOfHighest = 1.0 / std::max(tops.highest - feet.highest, 1);
    const double perBenchOfLowest = 1.0 / std::max(tops.lowest - feet.lowest, 1);
    sumRuns(feet.lowest, tops.highest, [&](int z) {
        const double least = std::max((z - 0.25 - feet.highest) * perBenchOfHighest, 0.0);
        const double most = z >= tops.lowest ? 1 : (z + 0.25 - feet.lowest) * perBenchOfLowest;
        const int west = alongX.first(least, most);
        const int south = alongY.first(least, most);
        const int more =
            std::max(alongX.last(least, most) - west, alongY.last(least, most) - south);
        return weakest_.codes(west, south, more)[z];
    });
}

/// In the direction from the one tile to the other.
double LineBundle::positionOf(const LineEnds::Column& column) const {
    return (column.x - originX_) * positionPerX_ + (column.y - originY_) * positionPerY_;
}

double LineBundle::leastSlackOf(const LineEnds::Column& foot) const {
    return query_.leastSlack.empty() ? 0 : query_.leastSlack[rule_.grid().column(foot.x, foot.y)];
}

/// A line runs at least as far as its ends are apart in any one direction. So one that binds has a
/// top whose runUpTo_, less its position, is at least its foot's.
void LineBundle::narrowThenSearch(const LineEnds& feet, const LineEnds& tops,
                                  bool isBoundByCorridor) {
    double farthest = 0;
    for (int z = feet.lowest; z <= std::clamp(tops.highest - reach_, feet.lowest, feet.highest);
         ++z) {
        farthest = std::max(farthest, runUpTo_[std::min(z + reach_, tops.highest)] - runUpTo_[z]);
    }
    if (farthest < leastRun_) {
        return;
    }
    double bestTop = -HUGE_VAL;
    for (const LineEnds::Column& top : tops) {
        bestTop = std::max(bestTop, runUpTo_[std::max(top.highest, feet.lowest)] - positionOf(top));
    }
    double bestFoot = HUGE_VAL;
    for (const LineEnds::Column& foot : feet) {
        bestFoot =
            std::min(bestFoot, runUpTo_[std::min(foot.lowest, tops.highest)] - positionOf(foot));
    }
    if (bestTop < bestFoot) {
        return;
    }
    const int leastRise = query_.leastRise;
    LineEnds fewerFeet;
    for (const LineEnds::Column& foot : feet) {
        const double limit = bestTop + positionOf(foot) - leastSlackOf(foot);
        int z = foot.lowest;
        while (z <= foot.highest && z + leastRise <= tops.highest && runUpTo_[z] <= limit) {
            ++z;
        }
        fewerFeet.add({foot.x, foot.y, foot.lowest, z - 1});
    }
    LineEnds fewerTops;
    for (const LineEnds::Column& top : tops) {
        const double limit = bestFoot + positionOf(top);
        int z = top.highest;
        while (z >= top.lowest && z - leastRise >= feet.lowest && runUpTo_[z] >= limit) {
            --z;
        }
        fewerTops.add({top.x, top.y, z + 1, top.highest});
    }
    // Below these counts, testing the lines costs less than a closer bound.
    constexpr int fewLines = 1500;
    constexpr int veryFewLines = 100;
    const int lineCount =
        std::min(fewerFeet.cellCount, fewLines + 1) * std::min(fewerTops.cellCount, fewLines + 1);
    if (lineCount <= (isBoundByCorridor ? fewLines : veryFewLines)) {
        testAllLines(fewerFeet, fewerTops);
    } else if (!isBoundByCorridor) {
        searchCorridor(fewerFeet, fewerTops);
    } else if (fewerFeet.cellCount > fewerTops.cellCount) {
        for (const LineEnds& half : halvesOf(fewerFeet)) {
            searchCorridor(half, fewerTops);
        }
    } else {
        for (const LineEnds& half : halvesOf(fewerTops)) {
            searchCorridor(fewerFeet, half);
        }
    }
}

void LineBundle::searchCorridor(const LineEnds& feet, const LineEnds& tops) {
    if (feet.lowest < tops.highest && tops.lowest - feet.highest <= reach_) {
        boundByCorridor(feet, tops);
        narrowThenSearch(feet, tops, true);
    }
}

void LineBundle::testAllLines(const LineEnds& feet, const LineEnds& tops) const {
    std::array<double, std::tuple_size_v<decltype(tops.columns)>> ofTops{};
    for (std::size_t index = 0; index < tops.columnCount; ++index) {
        ofTops[index] = runUpTo_[tops.columns[index].highest] - positionOf(tops.columns[index]);
    }
    for (const LineEnds::Column& foot : feet) {
        const double ofFoot = runUpTo_[foot.lowest] - positionOf(foot) + leastSlackOf(foot);
        // As bits, since a branch on each would be guessed wrong half the time.
        unsigned farEnough = 0;
        for (std::size_t index = 0; index < tops.columnCount; ++index) {
            farEnough |= (ofTops[index] >= ofFoot ? 1U : 0U) << index;
        }
        for (; farEnough != 0; farEnough &= farEnough - 1) {
            testLines(foot, tops.columns[std::countr_zero(farEnough)]);
        }
    }
}

void LineBundle::testLines(const LineEnds::Column& foot, const LineEnds::Column& top) const {
    Step step{top.x - foot.x, top.y - foot.y};
    const double run = rule_.run(step);
    const double needed = run + leastSlackOf(foot);
    // Each shorter line's benches lie within a longer one's, so the bound only falls.
    bool isAnyFarEnough = true;
    for (step.dz = std::min(reach_, top.highest - foot.lowest);
         step.dz >= query_.leastRise && isAnyFarEnough; --step.dz) {
        isAnyFarEnough = false;
        const int last = std::min(foot.highest, top.highest - step.dz);
        for (int first = std::max(foot.lowest, top.lowest - step.dz); first <= last;
             first += RunStacks::lanes) {
            unsigned farEnough = 0;
            for (int z = first; z <= std::min(last, first + RunStacks::lanes - 1); ++z) {
                farEnough |= (runUpTo_[z + step.dz] - runUpTo_[z] >= needed ? 1U : 0U)
                             << (z - first);
            }
            if (farEnough != 0) {
                isAnyFarEnough = true;
                testLinesAbove({foot.x, foot.y, first}, step, needed, farEnough);
            }
        }
    }
}

/// Bit n of `benches` stands for the line from n benches above the foot.
void LineBundle::testLinesAbove(CellIndex foot, const Step& step, double needed,
                                unsigned benches) const {
    // std::has_single_bit would call a function, on the oldest processors' account.
    if ((benches & (benches - 1)) != 0) {
        benches &= stacks_.mayRun(foot, step, needed / share_);
    }
    const double run = rule_.run(step);
    for (const int first = foot.z; benches != 0; benches &= benches - 1) {
        foot.z = first + std::countr_zero(benches);
        const double allowed = rule_.allowedRun(foot, step);
        if (ZoneRule::isWithin(run, allowed)) {
            query_.visit({foot, step, run, allowed});
        }
    }
}

} // namespace pitwright
