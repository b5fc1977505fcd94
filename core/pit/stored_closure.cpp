#include "core/pit/stored_closure.h"

#include "core/pit/active_region.h"
#include "core/pit/cone_spread.h"
#include "core/slopes/zoned_precedence.h"

#include <utility>

namespace pitwright {

std::optional<GridSolution> storedClosure(const Grid& grid, const BlockValues& values,
                                          const PrecedencePattern& pattern,
                                          const ClosureOptions& options, const Progress& progress) {
    const std::vector<Step>& steps = pattern.steps;
    const ActiveRegion region(grid, values, steps);
    requireRoomForArcs(static_cast<double>(region.size()) * static_cast<double>(steps.size()));
    std::vector<std::uint32_t> cells;
    std::vector<Amount> worth;
    std::vector<Arc> arcs;
    std::vector<std::uint16_t> stepOfArc;
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        const CellIndex at = grid.indexOf(column);
        for (int z = region.floor(column); z < region.ceiling(column); ++z) {
            cells.push_back(static_cast<std::uint32_t>(grid.cell(column, z)));
            worth.push_back(values[cells.back()]);
            for (std::size_t index = 0; index < steps.size(); ++index) {
                const auto [dx, dy, dz] = steps[index];
                const std::size_t above = grid.column(at.x + dx, at.y + dy);
                if (grid.hasColumn(at.x + dx, at.y + dy) && region.holds(above, z + dz) &&
                    (!pattern.zones || pattern.zones->lines[index].binds(cells.back()))) {
                    arcs.push_back({region.vertexAt(column, z), region.vertexAt(above, z + dz)});
                    stepOfArc.push_back(static_cast<std::uint16_t>(index));
                }
            }
        }
    }
    const Digraph graph(cells.size(), std::exchange(arcs, {}));
    const auto closure = maximumClosure(graph, worth, options, progress);
    if (!closure) {
        return std::nullopt;
    }
    GridSolution solution{.value = closure->value, .steps = steps};
    graph.forEachArc([&](Vertex tail, Vertex, std::uint32_t arc) {
        if (closure->flow[arc] > 0) {
            solution.flows.append({cells[tail], stepOfArc[arc], closure->flow[arc]});
        }
    });
    // The cells outside the region follow from those in it.
    const bool smallest = options.extreme == Extreme::smallest;
    ConeSpread decided(grid, pattern,
                       smallest ? ConeSpread::Direction::up : ConeSpread::Direction::down);
    for (Vertex vertex = 0; vertex < cells.size(); ++vertex) {
        if (closure->chosen[vertex] == smallest) {
            decided.add(cells[vertex] % grid.columnCount(), grid.indexOf(cells[vertex]).z);
        }
    }
    if (!smallest) {
        region.addWasteBelow(decided, grid, values);
    }
    solution.floors = decided.close();
    return solution;
}

} // namespace pitwright
