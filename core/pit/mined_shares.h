#pragma once

#include "core/model/cuts/part_cells.h"
#include "core/pit/reserves.h"

#include <algorithm>
#include <span>

namespace pitwright {

// All that counts a pit's rock goes through these, so that a cut block counts by its share.

/// A row, or a cell's fill, or some share of one.
struct Piece {
    std::uint32_t cell = 0;
    std::uint32_t row = BlockModel::none; ///< None for fill.
    int bench = 0;
    double share = 1;

    bool isFill() const { return row == BlockModel::none; }
};

inline bool isCutBy(const Pit& pit, std::size_t cell) {
    return pit.parts && pit.parts->isCut[cell];
}

inline int benchOf(const Grid& grid, std::size_t cell) {
    return grid.columnCount() == 0 ? 0 : static_cast<int>(cell / grid.columnCount());
}

/// Of a row in the cell; or with none, of its fill.
inline double shareIn(const Pit& pit, const Grid& grid, std::uint32_t cell, std::uint32_t row) {
    if (isCutBy(pit, cell)) {
        return pit.parts->shareOf(cell, row);
    }
    const int bench = benchOf(grid, cell);
    return pit.takes(grid, cell - grid.cell(0, bench), bench) ? 1 : 0;
}

/// With any air that the model lists.
template <class Visit>
void forEachPiece(const BlockModel& model, const Pit& pit, Visit visit) {
    const auto visitWhole = [&](std::size_t cell, std::size_t row, int z) {
        if (!isCutBy(pit, cell)) {
            visit(Piece{static_cast<std::uint32_t>(cell), static_cast<std::uint32_t>(row), z});
        }
    };
    pit.forEachMinedRow(model, [&](std::size_t row, std::size_t column, int z) {
        visitWhole(model.grid.cell(column, z), row, z);
    });
    pit.forEachFilledCell(model,
                          [&](std::size_t cell, int z) { visitWhole(cell, BlockModel::none, z); });
    if (pit.parts) {
        for (const auto& [cell, row, share] : pit.parts->parts) {
            visit(Piece{cell, row, benchOf(model.grid, cell), share});
        }
    }
}

inline bool isAirPiece(const Valuation& valuation, const Ground& ground, const Piece& piece) {
    const std::size_t column = piece.cell - valuation.model().grid.cell(0, piece.bench);
    return !piece.isFill() && isListedAir(valuation, ground, piece.row, column, piece.bench);
}

/// Without it.
template <class Visit>
void forEachRockPiece(const Valuation& valuation, const Ground& ground, const Pit& pit,
                      Visit visit) {
    forEachPiece(valuation.model(), pit, [&](const Piece& piece) {
        if (!isAirPiece(valuation, ground, piece)) {
            visit(piece);
        }
    });
}

/// Calls visit(index, part) for what each of some nested pits adds of a piece of the last.
template <class Visit>
void splitAmong(std::span<const Pit* const> pits, const Grid& grid, const Piece& piece,
                Visit visit) {
    double before = 0;
    for (std::size_t index = 0; index < pits.size() && before < piece.share; ++index) {
        const double share =
            std::min(shareIn(*pits[index], grid, piece.cell, piece.row), piece.share);
        if (share > before) {
            visit(index, Piece{piece.cell, piece.row, piece.bench, share - before});
            before = share;
        }
    }
}

/// Fill is waste.
inline RowOutcome outcomeOf(const Valuation& valuation, const Piece& piece) {
    return piece.isFill() ? RowOutcome{} : valuation.outcomeOf(piece.row);
}

inline void addPiece(Tally& tally, const Valuation& valuation, const Piece& piece,
                     const RowOutcome& outcome) {
    if (piece.isFill()) {
        tally.addFillShare(valuation, piece.cell, piece.share);
    } else {
        tally.addShare(valuation, piece.row, outcome, piece.share);
    }
}

inline void addPiece(Tally& tally, const Valuation& valuation, const Piece& piece) {
    addPiece(tally, valuation, piece, outcomeOf(valuation, piece));
}

inline double tonnesOf(const Valuation& valuation, const Piece& piece) {
    return piece.share * (piece.isFill() ? valuation.fillTonnes(piece.cell)
                                         : valuation.inputs().tonnes[piece.row]);
}

} // namespace pitwright
