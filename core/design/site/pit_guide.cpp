#include "core/design/site/pit_guide.h"

#include "core/support/interruption.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

void linkFloors(std::vector<PitGuide::Floor>& floors) {
    for (PitGuide::Floor& floor : floors) {
        for (std::size_t other = 0; other < floors.size() && !floor.above; ++other) {
            if (floors[other].level == floor.level + 1 &&
                floors[other].region.holds(floor.region.rings.front().front())) {
                floor.above = other;
            }
        }
    }
}

std::vector<PitGuide::Basin> basinsAmong(const std::vector<PitGuide::Floor>& floors) {
    // What each floor is worth with those under it that pay, and which of those is the best.
    std::vector<double> gains(floors.size());
    std::vector<std::optional<std::size_t>> bestBelow(floors.size());
    for (std::size_t index = 0; index < floors.size(); ++index) {
        gains[index] += floors[index].value;
        if (const auto above = floors[index].above) {
            gains[*above] += std::max(gains[index], 0.0);
            if (std::optional<std::size_t>& best = bestBelow[*above];
                !best || gains[index] > gains[*best]) {
                best = index;
            }
        }
    }
    std::vector<PitGuide::Basin> basins;
    for (std::size_t bottom = 0; bottom < floors.size(); ++bottom) {
        if (bestBelow[bottom]) {
            continue;
        }
        PitGuide::Basin basin;
        std::optional<std::size_t> floor = bottom;
        while (floor && (basin.floors.empty() || bestBelow[*floor] == basin.floors.back())) {
            basin.floors.push_back(*floor);
            floor = floors[*floor].above;
        }
        for (std::size_t index = 0;
             index < basin.floors.size() && !floors[basin.floors[index]].isOpen; ++index) {
            basin.gain = std::max(basin.gain, gains[basin.floors[index]]);
        }
        if (basin.gain > 0) {
            basins.push_back(std::move(basin));
        }
    }
    std::ranges::stable_sort(basins, std::greater(), &PitGuide::Basin::gain);
    return basins;
}

} // namespace

PitGuide::PitGuide(const DesignSite& site, const WallRuns& runs, const ValueMap& values,
                   double floorWidth, std::span<const Region> outlines, BarredGround barredGround)
    : wanted(site.lifts()), barred(std::move(barredGround.toAll)), rims(site.lifts()),
      beyondToe(site.lifts()), clearOfBarred(site.lifts()) {
    tbb::parallel_for(0, site.lifts(), [&](int level) {
        wanted[level] =
            runs.face(level).grow(outlines[level], -0.5).without(barredGround.toTheShell[level]);
        // In the middle of a tall bench the shell must not stick out, or it would leave a ledge.
        if (level > 0) {
            wanted[level] = runs.bermLeftOut(level - 1).grow(wanted[level], -2);
        }
    });

    std::vector<Region> toes;
    Region fromBelow;
    for (int level = 0; level < site.lifts(); ++level) {
        stopIfCancelled();
        const Region own =
            wanted[level].without(barred[level]).opened(floorWidth / 2, site.tolerance());
        toes.push_back(fromBelow.unitedWith(own).simplified(2 * site.tolerance()));
        fromBelow = runs.bermAbove(level).grow(runs.face(level).grow(toes.back()));
        for (Region& part : toes.back().parts()) {
            const bool isOpen = site.isOpen(part, level, floorWidth);
            const double value = values.valueWithin(runs.face(level).grow(part, 0.5), level);
            floors.push_back({level, std::move(part), std::nullopt, isOpen, value});
        }
    }
    linkFloors(floors);
    basins = basinsAmong(floors);

    tbb::parallel_for(0, site.lifts(), [&](int level) {
        rims[level] = toes[level].withoutHoles();
        beyondToe[level] = PlanField::distanceTo(toes[level], site.lattice());
        clearOfBarred[level] = PlanField::distanceTo(barred[level], site.lattice());
    });
}

} // namespace pitwright
