#include "core/solver/broken_lines.h"

#include <algorithm>
#include <bit>

namespace pitwright {

double BrokenLines::Worst::offer(const BindingLine& line) {
    const Line offered{line.foot.z, line.step, line.allowedRun - line.run};
    if (count < most) {
        lines[count++] = offered;
        return 0;
    }
    Line& least = *std::ranges::min_element(lines, {}, &Line::overhang);
    if (least.overhang < offered.overhang) {
        least = offered;
    }
    return std::ranges::min(lines, {}, &Line::overhang).overhang;
}

BrokenLines::BrokenLines(const SlopeArcs& arcs, CellRanges feet, CellRanges tops)
    : arcs_(arcs), feet_(feet), tops_(tops),
      lastFloors_(arcs.grid().columnCount(), static_cast<Bench>(arcs.grid().nz)),
      worst_(lastFloors_.size()) {}

std::vector<SiteArc> BrokenLines::find(std::span<const Bench> floors, const Progress& progress) {
    searchChanges(floors, progress);
    if (searchesSurfaceOnly_ && isNearlySound(floors)) {
        searchesSurfaceOnly_ = false;
        std::ranges::fill(lastFloors_, static_cast<Bench>(arcs_.grid().nz));
        searchChanges(floors, progress);
    }
    return worstLines();
}

/// A line that was sound last time can be broken now only if its foot or its top is new. One that
/// was found is an arc by now.
void BrokenLines::searchChanges(std::span<const Bench> floors, const Progress& progress) {
    const std::size_t columns = floors.size();
    std::vector<Bench> firstFoot(columns);
    std::vector<Bench> firstSoundFoot(columns);
    std::vector<Bench> endOfFeet(feet_.high.begin(), feet_.high.end());
    std::vector<Bench> firstTop(tops_.low.begin(), tops_.low.end());
    std::vector<Bench> firstNewTop(columns);
    std::vector<Bench> endOfTops(columns);
    for (std::size_t column = 0; column < columns; ++column) {
        firstFoot[column] = std::max(floors[column], feet_.low[column]);
        endOfTops[column] = std::min(floors[column], tops_.high[column]);
        if (searchesSurfaceOnly_) {
            endOfFeet[column] =
                std::min(endOfFeet[column], static_cast<Bench>(firstFoot[column] + 1));
            firstTop[column] =
                std::max(firstTop[column], static_cast<Bench>(endOfTops[column] - 1));
            const bool hasMoved = floors[column] != lastFloors_[column];
            firstSoundFoot[column] = hasMoved ? endOfFeet[column] : firstFoot[column];
            firstNewTop[column] = hasMoved ? firstTop[column] : endOfTops[column];
        } else {
            firstSoundFoot[column] =
                std::min(std::max(firstFoot[column], lastFloors_[column]), endOfFeet[column]);
            firstNewTop[column] = std::max(lastFloors_[column], firstTop[column]);
        }
        if (worst_[column] && worst_[column]->count == Worst::most) {
            firstSoundFoot[column] = endOfFeet[column];
        }
        worst_[column] = nullptr;
    }
    leastOverhang_.assign(columns, 0);
    search({firstFoot, firstSoundFoot}, {firstTop, endOfTops}, progress);
    search({firstSoundFoot, endOfFeet}, {firstNewTop, endOfTops}, progress);
    lastFloors_.assign(floors.begin(), floors.end());
}

bool BrokenLines::isNearlySound(std::span<const Bench> floors) const {
    constexpr std::size_t columnsToOneBroken = 200;
    std::size_t dug = 0;
    std::size_t broken = 0;
    for (std::size_t column = 0; column < floors.size(); ++column) {
        dug += std::max(floors[column], feet_.low[column]) < feet_.high[column] ? 1 : 0;
        broken += worst_[column] ? 1 : 0;
    }
    return broken * columnsToOneBroken <= dug;
}

std::vector<SiteArc> BrokenLines::worstLines() const {
    std::vector<SiteArc> found;
    for (std::size_t column = 0; column < worst_.size(); ++column) {
        if (worst_[column]) {
            for (std::size_t index = 0; index < worst_[column]->count; ++index) {
                const auto& [z, step, overhang] = worst_[column]->lines[index];
                CellIndex foot = arcs_.grid().indexOf(column);
                foot.z = z;
                const Site tail = arcs_.box().siteOf(foot);
                found.push_back({tail, static_cast<Site>(tail + arcs_.box().offsetOf(step))});
            }
        }
    }
    return found;
}

void BrokenLines::search(CellRanges feet, CellRanges tops, const Progress& progress) {
    const auto keep = [this](const BindingLine& line) {
        const std::size_t column = arcs_.grid().column(line.foot.x, line.foot.y);
        if (!worst_[column]) {
            worst_[column] = std::make_unique<Worst>();
        }
        leastOverhang_[column] = worst_[column]->offer(line);
    };
    arcs_.lineSearch()->run(
        {.feet = feet, .tops = tops, .visit = keep, .leastSlack = leastOverhang_}, progress);
}

std::vector<Step> BrokenLines::stepsBrokenNear(int x, int y) const {
    constexpr int near = 1;
    const Grid& grid = arcs_.grid();
    std::vector<Step> steps;
    for (int row = std::max(y - near, 0); row <= std::min(y + near, grid.ny - 1); ++row) {
        for (int at = std::max(x - near, 0); at <= std::min(x + near, grid.nx - 1); ++at) {
            const Worst* worst = worst_[grid.column(at, row)].get();
            if (worst != nullptr) {
                for (std::size_t index = 0; index < worst->count; ++index) {
                    if (std::ranges::find(steps, worst->lines[index].step) == steps.end()) {
                        steps.push_back(worst->lines[index].step);
                    }
                }
            }
        }
    }
    return steps;
}

std::vector<SiteArc> BrokenLines::likeTheLast(const PitForest& forest,
                                              const Progress& progress) const {
    const Grid& grid = arcs_.grid();
    const ActiveRegion& region = forest.region();
    constexpr int nearBenches = 3;
    static_assert(2 * nearBenches <= ZoneRule::mostFeet);
    std::vector<std::vector<SiteArc>> ofRows(grid.ny);
    forest.forEachColumn(progress, [&](int x, int y, std::size_t column) {
        const int begin = std::max(lastFloors_[column] - nearBenches, region.floor(column));
        const int end = std::min(lastFloors_[column] + nearBenches, region.ceiling(column));
        for (const Step& step : stepsBrokenNear(x, y)) {
            if (!grid.hasColumn(x + step.dx, y + step.dy)) {
                continue;
            }
            const std::size_t ofTop = grid.column(x + step.dx, y + step.dy);
            const CellIndex foot{x, y, std::max(begin, region.floor(ofTop) - step.dz)};
            const int feet = std::min(end, region.ceiling(ofTop) - step.dz) - foot.z;
            if (feet <= 0) {
                continue;
            }
            for (unsigned bits = arcs_.rule()->bindsFromEach(foot, feet, step); bits != 0;
                 bits &= bits - 1) {
                const Site tail = arcs_.box().siteOf(foot) + std::countr_zero(bits);
                ofRows[y].push_back({tail, static_cast<Site>(tail + arcs_.box().offsetOf(step))});
            }
        }
    });
    std::vector<SiteArc> arcs;
    for (const std::vector<SiteArc>& row : ofRows) {
        arcs.insert(arcs.end(), row.begin(), row.end());
    }
    return arcs;
}

} // namespace pitwright
