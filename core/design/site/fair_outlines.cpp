#include "core/design/site/fair_outlines.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

/// By node: the levels of the shell's floor at a few places round it.
struct FloorSamples {
    static constexpr int perNode = 9;
    std::vector<float> levels;

    FloorSamples(const DesignSite& site, const Pit& shell) {
        const Grid& grid = site.grid();
        const PlanLattice& lattice = site.lattice();
        for (std::size_t node = 0; node < lattice.size(); ++node) {
            for (int sample = 0; sample < perNode; ++sample) {
                const int row = sample / 3;
                const PlanPoint offset{sample % 3 - 1.0, row - 1.0};
                const ColumnBox box =
                    site.columnsNear(lattice.placeOf(node) + offset * (lattice.spacing / 3), 0);
                levels.push_back(float(site.levelOf(
                    grid.floorElevation(shell.floors[grid.column(box.firstX, box.firstY)]))));
            }
        }
    }
};

/// The floor is blurred as a height, and not as an outline, so that the benches above and below
/// say where between two blocks a wall runs.
Region outlineAt(double level, double reach, const FloorSamples& floors, const DesignSite& site) {
    PlanField height(site.lattice(), 0);
    for (std::size_t sample = 0; sample < floors.levels.size(); ++sample) {
        height.values[sample / FloorSamples::perNode] +=
            std::clamp(floors.levels[sample] - float(level), -float(reach), float(reach));
    }
    // A blur alone would shrink every bend. Adding back the blur of what it took undoes that.
    PlanField fair = height.blurred(site.fairing());
    const PlanField twice = fair.blurred(site.fairing());
    for (std::size_t node = 0; node < fair.values.size(); ++node) {
        fair.values[node] = 2 * fair.values[node] - twice.values[node];
    }
    return fair.regionBelow(0).simplified(2 * site.tolerance());
}

} // namespace

std::vector<Region> fairOutlinesOf(const DesignSite& site, const Pit& shell) {
    const FloorSamples floors(site, shell);
    const double lowest = std::ranges::min(floors.levels);
    const double top = site.levelOf(site.grid().floorElevation(site.grid().nz));
    const double blockHeight = site.grid().blockSize.z / site.lift();
    std::vector<Region> outlines(site.lifts());
    tbb::parallel_for(0, site.lifts(), [&](int lift) {
        const double level = lift + 0.5;
        // It must reach as far down as up, or the wall would move.
        const double reach =
            std::min({1.5 * std::max(blockHeight, 1.0), level - lowest, top - level});
        if (reach > 0) {
            outlines[lift] = outlineAt(level, reach, floors, site);
        }
    });
    return outlines;
}

} // namespace pitwright
