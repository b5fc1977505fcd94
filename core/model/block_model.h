#pragma once

#include "core/closure/digraph.h"
#include "core/model/grid.h"
#include "core/model/table.h"

#include <optional>
#include <string>
#include <vector>

namespace pitwright {

/// The user's rows, each placed in one cell of a grid. A cell with no row is absent, which is air.
struct BlockModel {
    static constexpr std::uint32_t noRow = ~std::uint32_t{0};

    std::string format;
    Table table;
    Grid grid;

    /// False for a MineLib problem with no .blocks file, whose grid is just a line of its blocks.
    bool hasPositions = true;

    /// The attributes that hold x, y and z, if any do.
    std::optional<std::array<std::size_t, 3>> coordinateAttributes;
    std::optional<std::size_t> valueAttribute;

    /// Precedence between rows, where the file states its own.
    std::optional<Digraph> precedence;

    /// True for a format that states precedence, so that no slope may be assumed in its place.
    bool expectsPrecedence = false;

    /// True where nothing gave the blocks' size, and they are taken as unit cubes.
    bool blockSizeIsAssumed = false;

    /// Every file that was read, so that no export replaces one.
    std::vector<std::filesystem::path> sources;
    std::vector<std::string> warnings;

    /// Without this call, row i is cell i. Throws Error if two rows share a cell.
    void placeRows(LargeArray<std::uint32_t> cellOfRow);

    bool rowsAreCells() const { return cellOfRow_.empty(); }
    std::size_t cellOf(std::size_t row) const { return rowsAreCells() ? row : cellOfRow_[row]; }
    std::uint32_t rowAt(std::size_t cell) const {
        return rowsAreCells() ? static_cast<std::uint32_t>(cell) : rowAfterOfCell_[cell] - 1;
    }
    bool isListed(std::size_t cell) const { return rowAt(cell) != noRow; }

private:
    LargeArray<std::uint32_t> cellOfRow_;
    LargeArray<std::uint32_t> rowAfterOfCell_; ///< The row plus 1, so that 0 means absent.
};

} // namespace pitwright
