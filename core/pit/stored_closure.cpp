#include "core/pit/stored_closure.h"

#include "core/pit/active_region.h"
#include "core/pit/cone_spread.h"
#include "core/slopes/zoned_precedence.h"

#include <utility>

namespace pitwright {
namespace {

/// The cells outside the region follow from those in it.
std::vector<Bench> floorsOf(const Grid& grid, const BlockValues& values,
                            const PrecedencePattern& pattern, const ActiveRegion& region,
                            std::span<const std::uint32_t> cells, const Closure& closure,
                            Extreme extreme) {
    const bool smallest = extreme == Extreme::smallest;
    ConeSpread decided(grid, pattern,
                       smallest ? ConeSpread::Direction::up : ConeSpread::Direction::down);
    const auto decide = [&](std::size_t cell) {
        decided.add(grid.columnOf(cell), grid.indexOf(cell).z);
    };
    for (Vertex vertex = 0; vertex < closure.chosen.size(); ++vertex) {
        if (vertex < cells.size() && closure.chosen[vertex] == smallest) {
            decide(cells[vertex]);
        } else if (vertex >= cells.size() && !smallest && !closure.chosen[vertex]) {
            std::ranges::for_each(values.charges()[vertex - cells.size()].cells, decide);
        }
    }
    if (!smallest) {
        region.addWasteBelow(decided, grid, values);
    }
    return decided.close();
}

} // namespace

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
    for (const Charge& charge : values.charges()) {
        for (const std::size_t cell : charge.cells) {
            if (const std::size_t column = grid.columnOf(cell);
                region.holds(column, grid.indexOf(cell).z)) {
                arcs.push_back({region.vertexAt(column, grid.indexOf(cell).z),
                                static_cast<Vertex>(worth.size())});
            }
        }
        worth.push_back(values.toAmount(-charge.cost));
    }
    const Digraph graph(worth.size(), std::exchange(arcs, {}));
    const auto closure = maximumClosure(graph, worth, options, progress);
    if (!closure) {
        return std::nullopt;
    }
    GridSolution solution{.value = closure->value, .steps = steps};
    std::size_t slopeArcs = 0;
    graph.forEachArc([&](Vertex tail, Vertex head, std::uint32_t arc) {
        const bool isPayment = head >= cells.size();
        const CellFlow flow{cells[tail],
                            isPayment ? static_cast<std::uint32_t>(head - cells.size())
                                      : stepOfArc[slopeArcs++],
                            closure->flow[arc]};
        if (flow.amount > 0) {
            isPayment ? solution.payments.push_back(flow) : solution.flows.append(flow);
        }
    });
    solution.floors = floorsOf(grid, values, pattern, region, cells, *closure, options.extreme);
    return solution;
}

} // namespace pitwright
