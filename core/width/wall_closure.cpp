#include "core/width/wall_closure.h"

#include <algorithm>
#include <atomic>

namespace pitwright {

Floors deeperOf(Floors one, const Floors& other) {
    std::ranges::transform(one, other, one.begin(), std::ranges::min);
    return one;
}

Floors shallowerOf(Floors one, const Floors& other) {
    std::ranges::transform(one, other, one.begin(), std::ranges::max);
    return one;
}

Floors WallClosure::grown(const Floors& sound, const Floors& wanted,
                          std::vector<CellArc>* broken) const {
    Floors floors = deeperOf(sound, wanted);
    growByLists(sound, floors);
    const Floors bottom(floors.size());
    for (Floors searched = sound; searchesLines() && !progress_.cancelled();) {
        const auto lines = worstLines({floors, searched}, {bottom, floors}, Direction::up);
        if (lines.empty()) {
            break;
        }
        searched = floors;
        for (const CellArc& line : lines) {
            floors[grid_.columnOf(line.head)] = static_cast<Bench>(grid_.indexOf(line.head).z);
        }
        growByLists(searched, floors);
        if (broken != nullptr) {
            std::ranges::copy(lines, std::back_inserter(*broken));
        }
    }
    return floors;
}

Floors WallClosure::shrunk(const Floors& sound, const Floors& wanted,
                           std::vector<CellArc>* broken) const {
    Floors floors = shallowerOf(sound, wanted);
    shrinkByLists(sound, floors);
    const Floors sky(floors.size(), static_cast<Bench>(grid_.nz));
    for (Floors searched = sound; searchesLines() && !progress_.cancelled();) {
        const auto lines = worstLines({floors, sky}, {searched, floors}, Direction::down);
        if (lines.empty()) {
            break;
        }
        searched = floors;
        for (const CellArc& line : lines) {
            floors[grid_.columnOf(line.tail)] = static_cast<Bench>(grid_.indexOf(line.tail).z + 1);
        }
        shrinkByLists(searched, floors);
        if (broken != nullptr) {
            std::ranges::copy(lines, std::back_inserter(*broken));
        }
    }
    return floors;
}

void WallClosure::growByLists(const Floors& settled, Floors& floors) const {
    if (arcs_.rule() == nullptr) {
        ConeSpread cone(grid_, arcs_.commonSteps(), Direction::up);
        cone.startFrom(settled);
        for (std::size_t column = 0; column < floors.size(); ++column) {
            cone.add(column, floors[column]);
        }
        floors = cone.close();
        return;
    }
    for (int z = std::ranges::min(floors); z < grid_.nz && !progress_.cancelled(); ++z) {
        takeNeedsOfBench(z, settled, floors);
    }
}

void WallClosure::takeNeedsOfBench(int z, const Floors& settled, Floors& floors) const {
    const auto isLeft = [&](std::size_t column, int bench) { return bench < floors[column]; };
    const auto take = [&](std::size_t column, int bench) {
        floors[column] = static_cast<Bench>(bench);
    };
    for (int y = 0; y < grid_.ny; ++y) {
        for (int x = 0; x < grid_.nx; ++x) {
            if (const std::size_t column = grid_.column(x, y);
                floors[column] <= z && z < settled[column]) {
                forEachNeedThat({x, y, z}, isLeft, take);
            }
        }
    }
}

void WallClosure::shrinkByLists(const Floors& settled, Floors& floors) const {
    if (arcs_.rule() == nullptr) {
        ConeSpread cone(grid_, arcs_.commonSteps(), Direction::down);
        cone.startFrom(settled);
        for (std::size_t column = 0; column < floors.size(); ++column) {
            cone.add(column, floors[column] - 1);
        }
        floors = cone.close();
        return;
    }
    const auto leaveAllThatNeeds = [&](const CellIndex& cell) {
        const StepList& list = arcs_.listAt(Direction::down, arcs_.box().siteOf(cell));
        for (std::size_t index = 0; index < list.steps.size(); ++index) {
            const Step& step = list.steps[index];
            const CellIndex foot{cell.x - step.dx, cell.y - step.dy, cell.z - step.dz};
            if (!grid_.hasColumn(foot.x, foot.y)) {
                continue;
            }
            Bench& floor = floors[grid_.column(foot.x, foot.y)];
            if (foot.z >= floor &&
                (list.paths[index] == nullptr ||
                 list.paths[index]->bindsFrom(grid_.cell(foot.x, foot.y, foot.z)))) {
                floor = static_cast<Bench>(foot.z + 1);
            }
        }
    };
    const int lowest = std::ranges::min(floors);
    for (int z = grid_.nz - 1; z > lowest && !progress_.cancelled(); --z) {
        for (int y = 0; y < grid_.ny; ++y) {
            for (int x = 0; x < grid_.nx; ++x) {
                if (const std::size_t column = grid_.column(x, y);
                    settled[column] <= z && z < floors[column]) {
                    leaveAllThatNeeds({x, y, z});
                }
            }
        }
    }
}

/// For each column that must change, the line that changes most of it. The threads' order has no
/// say in which.
std::vector<CellArc> WallClosure::worstLines(CellRanges feet, CellRanges tops,
                                             Direction direction) const {
    const bool isUp = direction == Direction::up;
    // By column: how far it must change, and then the cell at the line's other end.
    std::vector<std::atomic<std::uint64_t>> keys(grid_.columnCount());
    const auto offer = [&](const BindingLine& line) {
        const CellIndex top{line.foot.x + line.step.dx, line.foot.y + line.step.dy,
                            line.foot.z + line.step.dz};
        const CellIndex& forced = isUp ? top : line.foot;
        const CellIndex& cause = isUp ? line.foot : top;
        const std::uint64_t extent = isUp ? grid_.nz - forced.z : forced.z + 1;
        const std::uint64_t key = extent << 32 | grid_.cell(cause.x, cause.y, cause.z);
        std::atomic<std::uint64_t>& best = keys[grid_.column(forced.x, forced.y)];
        for (std::uint64_t seen = best.load(std::memory_order_relaxed); seen < key;) {
            best.compare_exchange_weak(seen, key, std::memory_order_relaxed);
        }
    };
    arcs_.lineSearch()->run({feet, tops, offer}, progress_);
    std::vector<CellArc> lines;
    for (std::size_t column = 0; column < keys.size(); ++column) {
        if (const std::uint64_t key = keys[column]; key != 0) {
            const auto extent = static_cast<int>(key >> 32);
            const auto forced = static_cast<std::uint32_t>(
                grid_.cell(column, isUp ? grid_.nz - extent : extent - 1));
            const auto cause = static_cast<std::uint32_t>(key);
            lines.push_back(isUp ? CellArc{cause, forced} : CellArc{forced, cause});
        }
    }
    return lines;
}

} // namespace pitwright
