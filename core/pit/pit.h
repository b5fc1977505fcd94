#pragma once

#include "core/closure/closure.h"
#include "core/model/block_model.h"

#include <cassert>
#include <memory>
#include <vector>

namespace pitwright {

struct PartCells;

/// The cells to be mined, air included.
struct Pit {
    std::vector<Bench> floors; ///< By column: the lowest bench taken, or nz if none is.

    /// By cell, and only under a file's own precedence, which may leave a block above the floor.
    std::vector<bool> chosen;

    Amount value = 0;
    Verdict verdict{"the pit has not been checked"};

    /// With slope zones: the lines that held the walls up. They speed a solve under like slopes.
    std::shared_ptr<const std::vector<CellArc>> tautLines;
    /// It is unproven, but seems close enough to the best pit to be a good guess at it.
    bool isNearOptimum = false;
    /// Null unless a surface bounds it. The rest of this structure then rounds it to whole cells,
    /// and reservesOf counts each row by its share.
    std::shared_ptr<const PartCells> parts;

    bool takes(const Grid& grid, std::size_t column, int z) const {
        assert(floors.size() == grid.columnCount());
        return z >= floors[column] && (chosen.empty() || chosen[grid.cell(column, z)]);
    }

    /// True for rock in the pit.
    bool mines(const BlockModel& model, std::size_t column, int z) const {
        return takes(model.grid, column, z) && model.isRock(model.grid.cell(column, z));
    }

    /// Calls visit(row, column, bench), in the order of the rows.
    template <class Visit>
    void forEachMinedRow(const BlockModel& model, Visit visit) const {
        const auto columns = static_cast<std::uint32_t>(model.grid.columnCount());
        if (model.rowsAreCells()) {
            for (int z = std::ranges::min(floors); z < model.grid.nz; ++z) {
                for (std::size_t column = 0; column < columns; ++column) {
                    if (takes(model.grid, column, z)) {
                        visit(model.grid.cell(column, z), column, z);
                    }
                }
            }
        }
        if (!model.rowsAreCells()) {
            for (std::size_t row = 0; row < model.table.rowCount; ++row) {
                const std::uint32_t cell = model.cellOf(row);
                if (cell != BlockModel::none && columns > 0 &&
                    takes(model.grid, cell % columns, static_cast<int>(cell / columns))) {
                    visit(row, cell % columns, static_cast<int>(cell / columns));
                }
            }
        }
    }

    /// Calls visit(cell, bench) for each mined cell that has fill.
    template <class Visit>
    void forEachFilledCell(const BlockModel& model, Visit visit) const {
        if (!model.fill.empty()) {
            for (std::size_t column = 0; column < floors.size(); ++column) {
                for (int z = floors[column]; z < model.grid.nz; ++z) {
                    if (const std::size_t cell = model.grid.cell(column, z); model.fill[cell] > 0) {
                        visit(cell, z);
                    }
                }
            }
        }
    }
};

} // namespace pitwright
