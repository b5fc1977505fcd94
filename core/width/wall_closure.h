#pragma once

#include "core/solver/slope_arcs.h"

namespace pitwright {

/// By column: the lowest bench taken, or nz if none is.
using Floors = std::vector<Bench>;

/// The union and the intersection of two pits.
Floors deeperOf(Floors one, const Floors& other);
Floors shallowerOf(Floors one, const Floors& other);

/// Makes a changed pit obey its slopes again. Any thread may use it. If cancelled, it stops short.
class WallClosure {
public:
    /// With zones, a `listed` closure heeds only each zone's own steps, and so may break a few long
    /// lines. It is much quicker. With no zones the two are the same.
    enum class Lines { all, listed };

    /// All must outlive it.
    WallClosure(const SlopeArcs& arcs, Lines lines, const Progress& progress)
        : arcs_(arcs), grid_(arcs.grid()), lines_(lines), progress_(progress) {}

    const SlopeArcs& arcs() const { return arcs_; }

    /// The smallest pit that holds both. `sound` obeys the slopes. Any `broken` gains lines that
    /// were found to bind and that the lists lack.
    Floors grown(const Floors& sound, const Floors& wanted,
                 std::vector<CellArc>* broken = nullptr) const;

    /// The largest pit that lies in both.
    Floors shrunk(const Floors& sound, const Floors& wanted,
                  std::vector<CellArc>* broken = nullptr) const;

    /// Adds what is needed, by the listed steps, by those cells of a bench that `settled` lacks.
    void takeNeedsOfBench(int z, const Floors& settled, Floors& floors) const;

    /// Calls visit(column, bench) for the cells that this one needs by the listed steps. Only those
    /// for which matters(column, bench) are tested against their zones, or visited.
    template <class Matters, class Visit>
    void forEachNeedThat(const CellIndex& cell, Matters matters, Visit visit) const {
        const StepList* list = arcs_.rule() == nullptr
                                   ? nullptr
                                   : &arcs_.listAt(Direction::up, arcs_.box().siteOf(cell));
        const std::vector<Step>& steps = list == nullptr ? arcs_.commonSteps() : list->steps;
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const auto [dx, dy, dz] = steps[index];
            if (!grid_.hasColumn(cell.x + dx, cell.y + dy) || cell.z + dz >= grid_.nz) {
                continue;
            }
            const std::size_t column = grid_.column(cell.x + dx, cell.y + dy);
            if (matters(column, cell.z + dz) &&
                (list == nullptr || list->paths[index] == nullptr ||
                 list->paths[index]->bindsFrom(grid_.cell(cell.x, cell.y, cell.z)))) {
                visit(column, cell.z + dz);
            }
        }
    }

private:
    bool searchesLines() const { return lines_ == Lines::all && arcs_.lineSearch() != nullptr; }
    void growByLists(const Floors& settled, Floors& floors) const;
    void shrinkByLists(const Floors& settled, Floors& floors) const;
    std::vector<CellArc> worstLines(CellRanges feet, CellRanges tops, Direction direction) const;

    const SlopeArcs& arcs_;
    const Grid& grid_;
    Lines lines_;
    const Progress& progress_;
};

} // namespace pitwright
