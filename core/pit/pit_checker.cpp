#include "core/pit/pit_checker.h"

#include "core/pit/cone_definition.h"
#include "core/support/vector_code.h"
#include "core/support/wide_integer.h"

#include <fmt/format.h>
#include <tbb/parallel_invoke.h>

#include <algorithm>
#include <cmath>
#include <deque>

namespace pitwright {
namespace {

std::string nameOf(const Grid& grid, std::size_t column) {
    return fmt::format("column {}, {}", column % grid.nx, column / grid.nx);
}

PITWRIGHT_VECTOR_CODE Bench highestWall(const Bench* floors, const Bench* neighbours, int count) {
    Bench highest = 0;
    for (int x = 0; x < count; ++x) {
        highest = std::max(highest, static_cast<Bench>(neighbours[x] - floors[x]));
    }
    return highest;
}

/// Tests every offset of the cone from every column, not just the solver's reduced steps.
Verdict checkWalls(const ConeDefinition& cone, const std::vector<Bench>& floors) {
    const Grid& grid = cone.grid;
    std::vector<int> deepestOfRow(grid.ny);
    for (int y = 0; y < grid.ny; ++y) {
        deepestOfRow[y] = std::ranges::min(std::span(&floors[grid.column(0, y)], grid.nx));
    }
    const int reachX = cone.reach(grid.blockSize.x, grid.nx);
    const int reachY = cone.reach(grid.blockSize.y, grid.ny);
    for (int dy = -reachY; dy <= reachY; ++dy) {
        for (int dx = -reachX; dx <= reachX; ++dx) {
            const int rise = cone.rise(dx, dy);
            const int endY = rise > cone.benches ? 0 : grid.ny - std::max(dy, 0);
            const int x = std::max(-dx, 0);
            for (int y = std::max(-dy, 0); y < endY; ++y) {
                if (deepestOfRow[y] + rise < grid.nz &&
                    highestWall(&floors[grid.column(x, y)], &floors[grid.column(x + dx, y + dy)],
                                grid.nx - std::abs(dx)) > rise) {
                    return {fmt::format("a wall in row {} is too steep towards {}, {}", y, dx, dy)};
                }
            }
        }
    }
    return {};
}

/// Tests each step from each mined cell whose far end is not mined.
Verdict checkZonedWalls(const Grid& grid, const GridSolution& solution,
                        std::span<const StepDefinition> steps) {
    const std::vector<Bench>& floors = solution.floors;
    for (std::size_t column = 0; column < floors.size(); ++column) {
        const CellIndex at = grid.indexOf(column);
        for (std::size_t index = 0; floors[column] < grid.nz && index < steps.size(); ++index) {
            const auto [dx, dy, dz] = solution.steps[index];
            const int end = grid.hasColumn(at.x + dx, at.y + dy)
                                ? floors[grid.column(at.x + dx, at.y + dy)] - dz
                                : 0;
            for (int z = floors[column]; z < end; ++z) {
                if (steps[index].binds(grid.cell(column, z))) {
                    return {fmt::format("the wall of {} is too steep", nameOf(grid, column))};
                }
            }
        }
    }
    return {};
}

std::size_t headOf(const Grid& grid, const GridSolution& solution, const CellFlow& flow) {
    const Step& step = solution.steps[flow.step];
    return flow.cell + (std::ptrdiff_t{step.dz} * grid.ny + step.dy) * grid.nx + step.dx;
}

Verdict checkArcs(const Grid& grid, const GridSolution& solution,
                  std::span<const StepDefinition> steps) {
    for (const CellFlow& flow : solution.flows) {
        if (flow.step >= solution.steps.size() || flow.amount <= 0) {
            return {"a flow is malformed"};
        }
        const CellIndex tail = grid.indexOf(flow.cell);
        const Step& step = solution.steps[flow.step];
        if (!grid.hasColumn(tail.x + step.dx, tail.y + step.dy) || tail.z >= grid.nz - step.dz) {
            return {"a flow leaves the grid"};
        }
        if (!steps[flow.step].binds(flow.cell)) {
            return {"a flow takes a step that its zones do not demand"};
        }
    }
    return {};
}

/// Also lists the cells that no optimal pit can lack (for the smallest) or hold (for the largest),
/// as far as their own excess shows it.
Verdict checkValue(const Grid& grid, const BlockValues& values, const GridSolution& solution,
                   Extreme extreme, std::vector<std::uint32_t>& forced) {
    LargeArray<Amount> inflow(grid.cellCount());
    for (const CellFlow& flow : solution.flows) {
        Amount& atTail = inflow[flow.cell];
        Amount& atHead = inflow[headOf(grid, solution, flow)];
        if (__builtin_sub_overflow(atTail, flow.amount, &atTail) ||
            __builtin_add_overflow(atHead, flow.amount, &atHead)) {
            return {"the flow overflows"};
        }
    }
    WideInteger value = 0;
    WideInteger bound = 0;
    std::vector<bool> columnHasDeficit(grid.columnCount());
    for (int z = grid.nz - 1; z >= 0; --z) {
        for (std::size_t column = 0; column < grid.columnCount(); ++column) {
            const std::size_t cell = grid.cell(column, z);
            const bool mined = z >= solution.floors[column];
            const bool seeksDeficit = extreme == Extreme::largest && !columnHasDeficit[column];
            if (!mined && !seeksDeficit && inflow[cell] == 0 && values.money()[cell] <= 0) {
                continue;
            }
            const Amount worth = values[cell];
            const WideInteger excess = WideInteger{worth} + inflow[cell];
            value += mined ? worth : 0;
            bound += excess > 0 ? excess : 0;
            if (extreme == Extreme::smallest ? excess > 0 : seeksDeficit && excess < 0) {
                forced.push_back(static_cast<std::uint32_t>(cell));
                columnHasDeficit[column] = excess < 0;
            }
        }
    }
    if (value != solution.value) {
        return {"the pit is not worth what is claimed"};
    }
    return {value == bound ? "" : "the flow leaves room for a better pit"};
}

/// For each cell, a linked list of the cells that it shares a flow with.
class FlowPartners {
public:
    FlowPartners(const Grid& grid, const GridSolution& solution, bool inPit)
        : first_(grid.cellCount()) {
        links_.reserve(2 * solution.flows.size() + 1);
        links_.append(Link{});
        const auto columns = static_cast<std::uint32_t>(grid.columnCount());
        for (const CellFlow& flow : solution.flows) {
            const int z = static_cast<int>(flow.cell / columns);
            if ((z >= solution.floors[flow.cell % columns]) == inPit) {
                const auto head = static_cast<std::uint32_t>(headOf(grid, solution, flow));
                link(flow.cell, head);
                link(head, flow.cell);
            }
        }
    }

    template <class Visit>
    void forEach(std::size_t cell, Visit visit) const {
        for (std::uint32_t at = first_[cell]; at != 0; at = links_[at].next) {
            visit(links_[at].partner);
        }
    }

private:
    struct Link {
        std::uint32_t partner = 0;
        std::uint32_t next = 0;
    };

    void link(std::uint32_t cell, std::uint32_t partner) {
        links_.append({partner, std::exchange(first_[cell], links_.size())});
    }

    LargeArray<std::uint32_t> first_;
    LargeArray<Link> links_;
};

Verdict compareWithForced(const Grid& grid, const GridSolution& solution,
                          const std::vector<int>& front, bool up) {
    for (std::size_t column = 0; column < front.size(); ++column) {
        if (solution.floors[column] != front[column] + (up ? 0 : 1)) {
            return {fmt::format("{} could be {} at no loss", nameOf(grid, column),
                                up ? "shallower" : "deeper")};
        }
    }
    return {};
}

/// A cell is forced into every optimal pit if a forced cell needs it or shares a flow with it. The
/// smallest pit holds nothing else. Mirrored, the same rules force cells out of the largest.
Verdict checkExtreme(const Grid& grid, const GridSolution& solution, Extreme extreme,
                     const std::vector<std::uint32_t>& forced,
                     std::span<const StepDefinition> steps) {
    const bool up = extreme == Extreme::smallest;
    const int sign = up ? 1 : -1;
    const FlowPartners partners(grid, solution, up);

    // By column, the last bench that is forced, and the last whose consequences have been drawn.
    std::vector<int> front(grid.columnCount(), up ? grid.nz : -1);
    std::vector<int> done = front;
    std::deque<std::size_t> queue;
    const auto force = [&](std::size_t column, int z) {
        if (z * sign < front[column] * sign) {
            if (front[column] == done[column]) {
                queue.push_back(column);
            }
            front[column] = z;
        }
    };
    const auto forceCell =
        [&, columns = static_cast<std::uint32_t>(grid.columnCount())](std::uint32_t cell) {
            force(cell % columns, static_cast<int>(cell / columns));
        };
    std::ranges::for_each(forced, forceCell);
    for (; !queue.empty(); queue.pop_front()) {
        const std::size_t column = queue.front();
        const int bench = front[column];
        const int end = std::exchange(done[column], bench);
        for (int z = bench; z != end; z += sign) {
            partners.forEach(grid.cell(column, z), forceCell);
        }
        const CellIndex at = grid.indexOf(column);
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const auto [dx, dy, dz] = solution.steps[index];
            const std::size_t next = grid.column(at.x + sign * dx, at.y + sign * dy);
            const bool exists = grid.hasColumn(at.x + sign * dx, at.y + sign * dy);
            for (int z = bench; exists && z != end && z * sign + dz < front[next] * sign;
                 z += sign) {
                if (steps[index].binds(up ? grid.cell(column, z) : grid.cell(next, z - dz))) {
                    force(next, z + sign * dz);
                }
            }
        }
    }
    return compareWithForced(grid, solution, front, up);
}

} // namespace

Verdict checkPit(const Grid& grid, const BlockValues& values, const Rosette& rosette, int benches,
                 const GridSolution& solution, Extreme extreme, const SlopeField* field) {
    const auto inGrid = [&](Bench floor) { return floor >= 0 && floor <= grid.nz; };
    if (values.size() != grid.cellCount() || solution.floors.size() != grid.columnCount() ||
        !std::ranges::all_of(solution.floors, inGrid)) {
        return {"the answer does not have the problem's size"};
    }
    const ConeDefinition cone{grid, rosette, std::min(benches, grid.nz - 1), field};
    std::vector<StepDefinition> steps;
    for (const Step& step : solution.steps) {
        if (!cone.holds(step)) {
            return {"a step lies outside the slope's cone"};
        }
        steps.emplace_back(cone, step);
    }
    Verdict walls;
    Verdict verdict;
    tbb::parallel_invoke(
        [&] {
            walls = field != nullptr ? checkZonedWalls(grid, solution, steps)
                                     : checkWalls(cone, solution.floors);
        },
        [&] { verdict = checkArcs(grid, solution, steps); });
    if (!walls.proven()) {
        return walls;
    }
    std::vector<std::uint32_t> forced;
    if (verdict.proven()) {
        verdict = checkValue(grid, values, solution, extreme, forced);
    }
    return verdict.proven() ? checkExtreme(grid, solution, extreme, forced, steps) : verdict;
}

} // namespace pitwright
