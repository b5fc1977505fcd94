#include "core/model/regrid.h"

#include "core/model/columns/column_names.h"
#include "core/model/columns/column_units.h"
#include "core/model/ground.h"
#include "core/model/listed_air.h"
#include "core/support/interruption.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

template <class Move>
void moveRowsTo(const Grid& grid, BlockModel& model, Move move) {
    grid.requireValid();
    LargeArray<std::uint32_t> cellOfRow(model.table.rowCount);
    for (std::size_t row = 0; row < cellOfRow.size(); ++row) {
        stopIfCancelledAt(row);
        cellOfRow[row] = model.cellOf(row);
        if (cellOfRow[row] != BlockModel::none) {
            const CellIndex to = move(row, model.grid.indexOf(cellOfRow[row]));
            cellOfRow[row] = static_cast<std::uint32_t>(grid.cell(to.x, to.y, to.z));
        }
    }
    model.grid = grid;
    model.placeRows(std::move(cellOfRow));
}

/// By column: how far up its top cell the rock reaches, from 0 to 1.
std::vector<float> heightsInTopCells(const BlockModel& model, const Ground& ground,
                                     const std::vector<bool>& isAir) {
    std::vector<float> heights(model.grid.columnCount());
    for (std::size_t row = 0; row < model.table.rowCount; ++row) {
        stopIfCancelledAt(row);
        const std::size_t cell = model.cellOf(row);
        if (cell == BlockModel::none || (!isAir.empty() && isAir[row]) ||
            model.grid.indexOf(cell).z + 1 != ground.top[model.grid.columnOf(cell)]) {
            continue;
        }
        const RowBox box = model.boxOf(row);
        const float reach =
            box.centre[2] + box.size[2] * (float(model.shareBelowGround(row)) - 0.5F);
        float& height = heights[model.grid.columnOf(cell)];
        height = std::max(height, reach > 0.999F ? 1 : reach);
    }
    return heights;
}

void fillColumn(BlockModel& model, std::size_t column, int top, float topShare) {
    for (int z = 0; z < top; ++z) {
        const std::size_t cell = model.grid.cell(column, z);
        if (!model.isListed(cell)) {
            model.fill[cell] = z + 1 == top ? topShare : 1;
        }
    }
}

} // namespace

void reblock(BlockModel& model, Point blockSize) {
    const Grid old = model.grid;
    const auto factorOf = [&](double wanted, double size) {
        const double factor = std::round(wanted / size);
        if (!(factor >= 1 && factor <= 1000) || std::abs(wanted / size - factor) > 1e-3) {
            throw Error(
                Error::Kind::needsModelOption, {model.table.file},
                fmt::format("blocks of {} cannot be grouped into blocks of {}: each size of "
                            "‹model.reblock› must be a whole multiple, up to 1,000",
                            size, wanted));
        }
        return static_cast<int>(factor);
    };
    const std::array factors{factorOf(blockSize.x, old.blockSize.x),
                             factorOf(blockSize.y, old.blockSize.y),
                             factorOf(blockSize.z, old.blockSize.z)};
    Grid grid = old;
    grid.nx = (old.nx + factors[0] - 1) / factors[0];
    grid.ny = (old.ny + factors[1] - 1) / factors[1];
    grid.nz = (old.nz + factors[2] - 1) / factors[2];
    grid.blockSize = {old.blockSize.x * factors[0], old.blockSize.y * factors[1],
                      old.blockSize.z * factors[2]};
    while (model.boxes.size() < model.table.rowCount) {
        model.boxes.append(RowBox{});
        model.volumes.append(old.cellVolume());
    }
    moveRowsTo(grid, model, [&](std::size_t row, CellIndex at) {
        RowBox& box = model.boxes[row];
        const std::array index{at.x, at.y, at.z};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            box.centre[axis] =
                (float(index[axis] % factors[axis]) + box.centre[axis]) / float(factors[axis]);
            box.size[axis] /= float(factors[axis]);
        }
        return CellIndex{at.x / factors[0], at.y / factors[1], at.z / factors[2]};
    });
}

void padWithWaste(BlockModel& model, int cells) {
    const Grid old = model.grid;
    // Listed air is so named, or weighs nothing, or is worth nothing where weights are not known.
    const Table& table = model.table;
    const std::vector<bool> air = listedAirOf(model);
    const bool hasWeights = findWeightColumn(table.names(), ColumnRole::tonnes) ||
                            findWeightColumn(table.names(), ColumnRole::density);
    const auto value = hasWeights ? std::nullopt : model.valueAttribute;
    const Ground ground = findGround(model, [&](std::size_t cell) {
        const std::size_t row = model.rowAt(cell);
        if ((!air.empty() && air[row]) || model.shareBelowGround(row) == 0) {
            return true;
        }
        return value && !table.attributes[*value].isText &&
               !(std::abs((*table.attributes[*value].numbers)[row]) > 0);
    });

    const std::vector<float> heights = heightsInTopCells(model, ground, air);

    Grid grid = old;
    grid.nx += 2 * cells;
    grid.ny += 2 * cells;
    grid.origin = old.toWorld(-cells, -cells, 0);
    moveRowsTo(grid, model, [&](std::size_t, CellIndex at) {
        return CellIndex{at.x + cells, at.y + cells, at.z};
    });
    // A sparse model's own empty columns are its sides too, so the ground spreads from those that
    // have rock.
    std::vector<Bench> top(grid.columnCount());
    std::vector<float> topShare(grid.columnCount());
    std::vector<std::size_t> front;
    for (std::size_t column = 0; column < old.columnCount(); ++column) {
        if (const CellIndex at = old.indexOf(column); !ground.isEmpty(column)) {
            top[front.emplace_back(grid.column(at.x + cells, at.y + cells))] = ground.top[column];
            topShare[front.back()] = heights[column];
        }
    }
    model.fill = LargeArray<float>(grid.cellCount());
    for (std::size_t next = 0; next < front.size(); ++next) {
        stopIfCancelledAt(next);
        const CellIndex at = grid.indexOf(front[next]);
        for (const auto& [dx, dy] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            const std::size_t column = grid.column(at.x + dx, at.y + dy);
            if (grid.hasColumn(at.x + dx, at.y + dy) && top[column] == 0) {
                top[column] = top[front[next]];
                topShare[column] = topShare[front[next]];
                front.push_back(column);
                fillColumn(model, column, top[column], topShare[column]);
            }
        }
    }
}

} // namespace pitwright
