#include "core/solver/stored/stored_closure.h"

#include "core/slopes/line_search.h"
#include "core/slopes/zoned_precedence.h"
#include "core/solver/cones/cone_spread.h"
#include "core/solver/stored/stored_precedence.h"

#include <mutex>
#include <set>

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

std::optional<GridSolution> closureOnSteps(const Grid& grid, const BlockValues& values,
                                           const PrecedencePattern& pattern,
                                           const ClosureOptions& options,
                                           const Progress& progress) {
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
            if (isPayment) {
                solution.payments.push_back(flow);
            } else {
                solution.flows.append(flow);
            }
        }
    });
    solution.floors = floorsOf(grid, values, pattern, region, cells, *closure, options.extreme);
    return solution;
}

std::vector<Step> stepsBrokenBy(std::span<const Bench> floors, const Grid& grid,
                                const LineSearch& search, const Progress& progress) {
    const std::vector<Bench> bottom(floors.size());
    const std::vector<Bench> top(floors.size(), static_cast<Bench>(grid.nz));
    std::set<std::array<int, 3>> found;
    std::mutex mutex;
    const auto note = [&](const BindingLine& line) {
        const std::scoped_lock lock(mutex);
        found.insert({line.step.dx, line.step.dy, line.step.dz});
    };
    search.run({{floors, top}, {bottom, floors}, note}, progress);
    std::vector<Step> steps;
    steps.reserve(found.size());
    for (const auto& [dx, dy, dz] : found) {
        steps.push_back({dx, dy, dz});
    }
    return steps;
}

} // namespace

std::optional<GridSolution> storedClosure(const Grid& grid, const BlockValues& values,
                                          const PrecedencePattern& pattern,
                                          const ClosureOptions& options, const Progress& progress) {
    auto solution = closureOnSteps(grid, values, pattern, options, progress);
    if (!pattern.zones) {
        return solution;
    }
    // A zoned pattern lists only some lines. Those that the pit breaks join it, until it breaks
    // none.
    const SlopeField& field = pattern.zones->field;
    const ZoneRule rule(grid, field, pattern.benches);
    const LineSearch search(rule);
    std::vector<Step> steps = pattern.steps;
    while (solution) {
        const std::vector<Step> broken = stepsBrokenBy(solution->floors, grid, search, progress);
        if (progress.cancelled()) {
            return std::nullopt;
        }
        if (broken.empty()) {
            break;
        }
        std::ranges::copy(broken, std::back_inserter(steps));
        SlopeField copy{field.rosettes, LargeArray<std::uint8_t>(std::span(field.rosetteOfCell))};
        solution = closureOnSteps(grid, values,
                                  buildZonedPattern(grid, std::move(copy), pattern.benches, steps),
                                  options, progress);
    }
    return solution;
}

} // namespace pitwright
