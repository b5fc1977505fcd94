#include "core/solver/line_closure.h"

#include <atomic>

namespace pitwright {
namespace {

/// For each column, the line that forces most of it. Any thread may offer one.
class FarthestLines {
public:
    FarthestLines(const SlopeArcs& arcs, Direction direction)
        : arcs_(arcs), isUp_(direction == Direction::up), keys_(arcs.grid().columnCount()) {}

    void offer(const BindingLine& line) {
        const CellIndex top{line.foot.x + line.step.dx, line.foot.y + line.step.dy,
                            line.foot.z + line.step.dz};
        const CellIndex& forced = isUp_ ? top : line.foot;
        const std::uint64_t depth = isUp_ ? arcs_.grid().nz - forced.z : forced.z + 1;
        const std::uint64_t key = depth << 32 | arcs_.box().siteOf(isUp_ ? line.foot : top);
        std::atomic<std::uint64_t>& best = keys_[arcs_.grid().column(forced.x, forced.y)];
        for (std::uint64_t seen = best.load(std::memory_order_relaxed); seen < key;) {
            best.compare_exchange_weak(seen, key, std::memory_order_relaxed);
        }
    }

    std::vector<SiteArc> arcs() const {
        std::vector<SiteArc> found;
        for (std::size_t column = 0; column < keys_.size(); ++column) {
            if (const std::uint64_t key = keys_[column]; key != 0) {
                const auto depth = static_cast<int>(key >> 32);
                CellIndex forced = arcs_.grid().indexOf(column);
                forced.z = isUp_ ? arcs_.grid().nz - depth : depth - 1;
                const Site from = static_cast<Site>(key);
                const Site to = arcs_.box().siteOf(forced);
                found.push_back(isUp_ ? SiteArc{from, to} : SiteArc{to, from});
            }
        }
        return found;
    }

private:
    const SlopeArcs& arcs_;
    bool isUp_;
    /// By column: how many of its cells the line forces, and then the site at its other end.
    std::vector<std::atomic<std::uint64_t>> keys_;
};

} // namespace

void closeUnderLines(ForcedCells& cells, const SlopeArcs& arcs, CellRanges feet, CellRanges tops,
                     const Progress& progress) {
    cells.growByLists();
    // Each round starts its lines only from the cells that the last one added.
    std::vector<Bench> footEnds(feet.high.begin(), feet.high.end());
    std::vector<Bench> firstTops(tops.low.begin(), tops.low.end());
    while (!progress.cancelled()) {
        std::vector<Bench> firstFeet = cells.pit().floors;
        std::vector<Bench> topEnds = firstFeet;
        std::ranges::transform(firstFeet, feet.low, firstFeet.begin(), std::ranges::max);
        std::ranges::transform(topEnds, tops.high, topEnds.begin(), std::ranges::min);
        FarthestLines lines(arcs, cells.direction());
        arcs.lineSearch()->run({{firstFeet, footEnds},
                                {firstTops, topEnds},
                                [&](const BindingLine& line) { lines.offer(line); }},
                               progress);
        const std::vector<SiteArc> broken = lines.arcs();
        if (broken.empty()) {
            return;
        }
        if (cells.direction() == Direction::up) {
            std::ranges::transform(footEnds, firstFeet, footEnds.begin(), std::ranges::min);
        } else {
            std::ranges::transform(firstTops, topEnds, firstTops.begin(), std::ranges::max);
        }
        cells.growAlong(broken);
    }
}

} // namespace pitwright
