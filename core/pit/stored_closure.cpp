#include "core/pit/stored_closure.h"

#include "core/pit/cone_spread.h"
#include "core/pit/stored_precedence.h"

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
    const StoredPrecedence stored = storePrecedence(grid, pattern, region, values.charges());
    const std::vector<std::uint32_t>& cells = stored.cells;
    const Digraph& graph = stored.graph;
    std::vector<Amount> worth;
    worth.reserve(graph.vertexCount());
    for (const std::uint32_t cell : cells) {
        worth.push_back(values[cell]);
    }
    for (const Charge& charge : values.charges()) {
        worth.push_back(values.toAmount(-charge.cost));
    }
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
                                      : stored.stepOfArc[slopeArcs++],
                            closure->flow[arc]};
        if (flow.amount > 0) {
            isPayment ? solution.payments.push_back(flow) : solution.flows.append(flow);
        }
    });
    solution.floors = floorsOf(grid, values, pattern, region, cells, *closure, options.extreme);
    return solution;
}

} // namespace pitwright
