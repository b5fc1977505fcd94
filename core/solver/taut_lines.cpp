#include "core/solver/taut_lines.h"

namespace pitwright {

std::vector<CellArc> tautLinesOf(const Grid& grid, const GridSolution& solution) {
    constexpr int nearBenches = 4;
    std::vector<CellArc> lines;
    for (const CellFlow& flow : solution.flows) {
        const auto [dx, dy, dz] = solution.steps[flow.step];
        const std::size_t footColumn = flow.cell % grid.columnCount();
        const std::size_t topColumn = footColumn + std::ptrdiff_t{dy} * grid.nx + dx;
        const auto z = static_cast<int>(flow.cell / grid.columnCount());
        if (dz > 1 && z >= solution.floors[footColumn] - nearBenches &&
            z + dz < solution.floors[topColumn] + nearBenches) {
            lines.push_back({flow.cell, static_cast<std::uint32_t>(grid.cell(topColumn, z + dz))});
        }
    }
    return lines;
}

void storeLikelyLines(PitForest& forest, std::span<const CellArc> lines, const Progress& progress) {
    const Grid& grid = forest.grid();
    const ZoneRule& rule = *forest.arcs().rule();
    // A site of 0 is in the margin, so it stands for none.
    std::vector<SiteArc> arcs(lines.size());
    tbb::parallel_for(std::size_t{0}, lines.size(), [&](std::size_t index) {
        const CellIndex foot = grid.indexOf(lines[index].tail);
        const CellIndex top = grid.indexOf(lines[index].head);
        if (progress.cancelled() || !forest.region().holds(grid.column(foot.x, foot.y), foot.z)) {
            return;
        }
        for (int z = top.z - 1; z <= top.z + 1; ++z) {
            const Step step{top.x - foot.x, top.y - foot.y, z - foot.z};
            if (forest.region().holds(grid.column(top.x, top.y), z) && rule.reaches(step) &&
                rule.binds(foot, step)) {
                arcs[index] = {forest.box().siteOf(foot), forest.box().siteOf({top.x, top.y, z})};
                return;
            }
        }
    });
    std::erase_if(arcs, [](const SiteArc& arc) { return arc.tail == 0; });
    forest.store(arcs, progress);
}

} // namespace pitwright
