#include "core/project/study/phases_as_problem.h"

#include "core/project/precedence_choice.h"
#include "core/solver/cones/cone_spread.h"
#include "core/solver/stored/stored_precedence.h"

#include <tuple>

namespace pitwright {
namespace {

struct CellPart {
    Vertex place = 0; ///< The cell's, in the stored precedence.
    std::size_t phase = 0;
    double value = 0;
    double tonnes = 0;
    double feed = 0;
};

/// With every cell that the pit takes any of.
ActiveRegion regionOfFixedPit(const Deposit& deposit, const Pit& whole,
                              const PrecedencePattern& pattern) {
    const Grid& grid = deposit.model().grid;
    std::vector<Bench> floors = whole.floors;
    if (whole.parts) {
        for (const PartCells::Part& part : whole.parts->parts) {
            Bench& floor = floors[grid.columnOf(part.cell)];
            floor = std::min(floor, static_cast<Bench>(grid.indexOf(part.cell).z));
        }
    }
    ConeSpread covered(grid, pattern.steps, ConeSpread::Direction::down);
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        covered.add(column, deposit.ground.top[column] - 1);
    }
    return {grid, std::move(floors), covered.close()};
}

/// In order, with one for each cell at least, since air passes precedence on.
std::vector<CellPart> partsOfCells(const FixedPhases& fixed, const ActiveRegion& region,
                                   std::span<const std::uint32_t> cells) {
    const Valuation& valuation = fixed.deposit->valuation;
    const Grid& grid = valuation.model().grid;
    const std::vector<const Pit*> pits = fixed.shells().pits();
    std::vector<CellPart> all;
    std::vector<bool> hasRock(cells.size());
    forEachRockPiece(valuation, fixed.deposit->ground, *pits.back(), [&](const Piece& piece) {
        const std::size_t column = grid.columnOf(piece.cell);
        if (!region.holds(column, piece.bench)) {
            return;
        }
        const RowOutcome outcome = outcomeOf(valuation, piece);
        const double value = piece.isFill() ? -valuation.fillCost(piece.cell) : outcome.value();
        const Vertex place = region.vertexAt(column, piece.bench);
        hasRock[place] = true;
        splitAmong(pits, grid, piece, [&](std::size_t phase, const Piece& part) {
            all.push_back({place, phase, part.share * value, tonnesOf(valuation, part),
                           part.share * outcome.feed});
        });
    });
    for (Vertex place = 0; place < cells.size(); ++place) {
        if (!hasRock[place]) {
            const std::size_t number = fixed.shells().numberOfCell[cells[place]];
            all.push_back({place, number > 0 ? number - 1 : pits.size() - 1});
        }
    }
    std::ranges::stable_sort(
        all, {}, [](const CellPart& part) { return std::tuple(part.place, part.phase); });
    std::vector<CellPart> merged;
    for (const CellPart& part : all) {
        if (merged.empty() || merged.back().place != part.place ||
            merged.back().phase != part.phase) {
            merged.push_back({part.place, part.phase});
        }
        merged.back().value += part.value;
        merged.back().tonnes += part.tonnes;
        merged.back().feed += part.feed;
    }
    return merged;
}

std::vector<Arc> arcsAmongParts(const StoredPrecedence& stored, std::span<const CellPart> parts) {
    const auto cellCount = static_cast<Vertex>(stored.cells.size());
    const auto partCount = static_cast<Vertex>(parts.size());
    std::vector<Vertex> firstOfCell(cellCount + 1, partCount);
    for (Vertex part = partCount; part-- > 0;) {
        firstOfCell[parts[part].place] = part;
    }
    std::vector<Arc> arcs;
    arcs.reserve(stored.graph.arcCount());
    for (Vertex part = 0; part < partCount; ++part) {
        if (part > firstOfCell[parts[part].place]) {
            arcs.push_back({part, part - 1});
        }
        for (const Vertex needed : stored.graph.heads(parts[part].place)) {
            Vertex end = firstOfCell[needed];
            while (end < firstOfCell[needed + 1] && parts[end].phase <= parts[part].phase) {
                ++end;
            }
            if (end > firstOfCell[needed]) {
                arcs.push_back({part, end - 1});
            }
        }
    }
    return arcs;
}

/// An obstacle is paid for where a phase's own value pays for it, and not for a skim.
void addArcsToObstacles(const FixedPhases& fixed, std::span<const std::uint32_t> cells,
                        std::span<const CellPart> parts, std::vector<Arc>& arcs) {
    const Grid& grid = fixed.deposit->model().grid;
    auto obstacle = static_cast<Vertex>(parts.size());
    for (const Charge& charge : fixed.solved->limits.charges) {
        std::vector<int> topUnderIt(grid.columnCount(), -1);
        for (const std::size_t cell : charge.cells) {
            topUnderIt[grid.columnOf(cell)] = grid.indexOf(cell).z;
        }
        for (Vertex part = 0; part < parts.size(); ++part) {
            const std::size_t cell = cells[parts[part].place];
            const std::size_t column = grid.columnOf(cell);
            const int z = grid.indexOf(cell).z;
            if (z <= topUnderIt[column] &&
                fixed.shells().list[parts[part].phase].pit.takes(grid, column, z)) {
                arcs.push_back({part, obstacle});
            }
        }
        ++obstacle;
    }
}

} // namespace

PhasesAsProblem::PhasesAsProblem(const FixedPhases& fixed) : fixed_(fixed) {
    const Deposit& deposit = *fixed.deposit;
    const Grid& grid = deposit.model().grid;
    const Pit& whole = fixed.shells().list.back().pit;
    PitResult unused;
    const PrecedencePattern pattern =
        patternFor(deposit, fixed.solved->common.scenario.slopes, unused).value();
    const ActiveRegion region = regionOfFixedPit(deposit, whole, pattern);

    const StoredPrecedence stored = storePrecedence(grid, pattern, region, {});
    const std::vector<CellPart> parts = partsOfCells(fixed, region, stored.cells);
    const std::vector<Charge>& charges = fixed.solved->limits.charges;
    std::vector<Arc> arcs = arcsAmongParts(stored, parts);
    addArcsToObstacles(fixed, stored.cells, parts, arcs);
    pit.problem.precedence = Digraph(static_cast<Vertex>(parts.size() + charges.size()), arcs);
    for (const CellPart& part : parts) {
        pit.cells.push_back(stored.cells[part.place]);
        phases_.push_back(part.phase);
        pit.problem.values.push_back(part.value);
        pit.tonnes.push_back(part.tonnes);
        pit.feed.push_back(part.feed);
    }
    for (const Charge& charge : charges) {
        pit.problem.values.push_back(-charge.cost);
        ++pit.problem.chargeCount;
    }
    pit.tonnes.resize(pit.problem.size());
    pit.feed.resize(pit.problem.size());

    if (whole.parts) {
        const std::vector<const Pit*> pits = fixed.shells().pits();
        isCut_ = whole.parts->isCut;
        for (const std::uint32_t cell : stored.cells) {
            isCut_[cell] =
                std::ranges::any_of(pits, [&](const Pit* phase) { return isCutBy(*phase, cell); });
        }
        forEachPiece(deposit.model(), whole, [&](const Piece& piece) {
            if (isCut_[piece.cell]) {
                cutPieces_.push_back(piece);
            }
        });
        std::ranges::sort(cutPieces_, {},
                          [](const Piece& piece) { return std::tuple(piece.cell, piece.row); });
    }
}

PushbackBenches PhasesAsProblem::benches() const {
    const Grid& grid = fixed_.deposit->model().grid;
    PushbackBenches phases(fixed_.names.size(), std::vector<std::vector<Vertex>>(grid.nz));
    for (Vertex vertex = 0; vertex < pit.cells.size(); ++vertex) {
        if (pit.tonnes[vertex] > 0 || pit.problem.values[vertex] != 0) {
            phases[phases_[vertex]][grid.nz - 1 - grid.indexOf(pit.cells[vertex]).z].push_back(
                vertex);
        }
    }
    return phases;
}

Pit PhasesAsProblem::pitAfter(int period, std::span<const Period> periods) const {
    const Grid& grid = fixed_.deposit->model().grid;
    Pit end{.floors = std::vector(grid.columnCount(), static_cast<Bench>(grid.nz))};
    // By cell: the last phase that has been mined of it, from 1.
    LargeArray<std::uint8_t> reached(isCut_.size());
    for (Vertex vertex = 0; vertex < pit.cells.size(); ++vertex) {
        if (periods[vertex] > period) {
            continue;
        }
        const std::size_t cell = pit.cells[vertex];
        const std::size_t column = grid.columnOf(cell);
        if (const int z = grid.indexOf(cell).z;
            fixed_.shells().list[phases_[vertex]].pit.takes(grid, column, z)) {
            end.floors[column] = std::min(end.floors[column], static_cast<Bench>(z));
        }
        if (!isCut_.empty()) {
            reached[cell] = static_cast<std::uint8_t>(phases_[vertex] + 1);
        }
    }
    if (isCut_.empty()) {
        return end;
    }
    PartCells cut{isCut_};
    for (const Piece& piece : cutPieces_) {
        if (reached[piece.cell] == 0) {
            continue;
        }
        const Pit& phase = fixed_.shells().list[reached[piece.cell] - 1].pit;
        if (const double share = std::min(piece.share, shareIn(phase, grid, piece.cell, piece.row));
            share > 0) {
            cut.parts.push_back({piece.cell, piece.row, share});
        }
    }
    end.parts = std::make_shared<const PartCells>(std::move(cut));
    return end;
}

} // namespace pitwright
