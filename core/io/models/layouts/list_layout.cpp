#include "core/io/models/layouts/list_layout.h"

#include "core/io/models/layouts/centroid_layout.h"
#include "core/io/models/layouts/coordinate_checks.h"
#include "core/io/models/layouts/row_order.h"
#include "core/model/inference/position_columns.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace pitwright {
namespace {

/// The first row of the realisation that is wanted.
std::size_t firstRowOf(const BlockModel& model, const ModelOptions& options,
                       const TableLayout& layout) {
    const Table& table = model.table;
    const Grid& grid = model.grid;
    const std::size_t cells = grid.cellCount();
    if (table.rowCount != cells && (!layout.isGslib || table.rowCount % cells != 0)) {
        const std::string heading =
            layout.headerLine == 0
                ? ""
                : fmt::format(" after the heading on line {}", layout.headerLine);
        throw Error(Error::Kind::needsModelOption, {table.file},
                    fmt::format("found {}{}, but a grid of {} x {} x {} needs {}",
                                counted(table.rowCount, layout.names.size() == 1 ? "value" : "row"),
                                heading, grid.nx, grid.ny, grid.nz, grouped(double(cells))));
    }
    const std::size_t realisations = table.rowCount / cells;
    const std::size_t chosen = options.realisation.value_or(realisations == 1 ? 1 : 0);
    if (chosen < 1 || chosen > realisations) {
        throw Error(
            Error::Kind::needsModelOption, {table.file},
            fmt::format(
                "holds {} of a grid of {} x {} x {}: choose one with ‹model.realisation›, from 1",
                counted(realisations, "realisation"), grid.nx, grid.ny, grid.nz));
    }
    return (chosen - 1) * cells;
}

/// How many different numbers it holds, if they are evenly spaced and at most `most`; else 0.
int stationsIn(const Attribute& column, int most) {
    if (!column.numbers || column.isText || column.missingCount + column.unreadableCount > 0) {
        return 0;
    }
    std::set<double> stations;
    for (std::size_t row = 0; row < column.numbers->size(); ++row) {
        stopIfCancelledAt(row);
        stations.insert((*column.numbers)[row]);
        if (std::ssize(stations) > most) {
            return 0;
        }
    }
    const double spacing =
        (*stations.rbegin() - *stations.begin()) / std::max(1.0, double(stations.size()) - 1);
    double expected = *stations.begin();
    for (const double station : stations) {
        if (std::abs(station - expected) > Axis::tolerance * spacing) {
            return 0;
        }
        expected += spacing;
    }
    return static_cast<int>(stations.size());
}

/// Three columns side by side that have as many stations as the grid has cells along x, y and z.
std::optional<ColumnTriple> positionColumnsOf(const BlockModel& model) {
    const std::array counts{model.grid.nx, model.grid.ny, model.grid.nz};
    std::vector<int> stations;
    for (const Attribute& column : model.table.attributes) {
        const bool isValue = stations.size() == model.valueAttribute;
        stations.push_back(isValue ? 0 : stationsIn(column, std::ranges::max(counts)));
    }
    if (model.grid.cellCount() > 1) {
        for (std::size_t first = 0; first + 3 <= stations.size(); ++first) {
            ColumnTriple columns{first, first + 1, first + 2};
            do {
                if (std::array{stations[columns[0]], stations[columns[1]], stations[columns[2]]} ==
                    counts) {
                    return columns;
                }
            } while (std::ranges::next_permutation(columns).found);
        }
    }
    return std::nullopt;
}

/// False if no columns give the rows' positions.
bool placeByPositionColumns(BlockModel& model, ModelOptions options, const GridHints& hints) {
    const auto columns = positionColumnsOf(model);
    if (!columns) {
        return false;
    }
    const auto& attributes = model.table.attributes;
    const bool areIndices = looksLikeIndices(model.table, *columns);
    const std::vector<std::string> names{attributes[(*columns)[0]].name,
                                         attributes[(*columns)[1]].name,
                                         attributes[(*columns)[2]].name};
    const Grid listed = model.grid;
    options.grid = hints;
    model.coordinateAttributes = columns;
    bool isPlaced = true;
    try {
        if (areIndices) {
            layOutIndices(model, options, hints);
        } else {
            layOutCentroids(model, options, {}, {});
            model.blockSizeIsAssumed = false;
        }
    } catch (const Error&) {
        isPlaced = false;
        model.coordinateAttributes.reset();
        model.grid = listed;
    }
    model.raise({Doubt::Kind::guessedColumns,
                 {model.table.file},
                 fmt::format("the columns {} look like the blocks' x, y and z, {}. Name them with "
                             "{}, or give ‹model.order› if the rows' order places them.",
                             joined(names, ", "),
                             isPlaced ? "and are used so"
                                      : "but do not fit the grid that was given, and are not used",
                             areIndices ? "‹model.indices›" : "‹model.centroids›"),
                 Doubt::Size::rows(model.table.rowCount),
                 areIndices ? "model.indices" : "model.centroids"});
    return isPlaced;
}

/// Datamine numbers its cells z fastest, but other programs write an IJK in other orders.
bool placeByCellNumbers(BlockModel& model, const ModelOptions& options) {
    const Table& table = model.table;
    const auto column = table.find("IJK");
    if (!column) {
        return false;
    }
    refuseTextIn(table.attributes[*column]);
    const LargeArray<double>& numbers = *table.requireNumbers(*column);
    const auto [least, greatest] = rangeOf(numbers);
    if ((least != 0 && least != 1) || greatest - least + 1 != double(table.rowCount)) {
        throw Error(Error::Kind::needsModelOption, {table.file, 0, "IJK"},
                    "it does not number each cell of the grid once, so the rows cannot be placed. "
                    "Export their centroids");
    }
    const RowSequence sequence{options.rowOrder.value_or(RowOrder::zFastest),
                               {false, false, options.zCountsDown}};
    LargeArray<std::uint32_t> cellOfRow(table.rowCount);
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        cellOfRow[row] =
            sequence.cellOf(model.grid, static_cast<std::size_t>(numbers[row] - least));
    }
    model.placeRows(std::move(cellOfRow));
    if (!options.rowOrder) {
        model.raise({Doubt::Kind::guessedOrder,
                     {table.file, 0, "IJK"},
                     "the blocks are placed by it, counted z fastest as Datamine does. Confirm or "
                     "change that with ‹model.order›.",
                     Doubt::Size::rows(table.rowCount),
                     "model.order"});
    }
    return true;
}

void doubtTheOrder(BlockModel& model, std::size_t firstRow) {
    const Roughness asRead(model.table, model.grid, RowOrder::xFastest, firstRow);
    for (const RowOrder other : {RowOrder::zFastest, RowOrder::yFastest}) {
        if (Roughness(model.table, model.grid, other, firstRow).isClearlyBelow(asRead, 0.7)) {
            model.raise({Doubt::Kind::guessedOrder,
                         {model.table.file},
                         fmt::format("the rows are laid x fastest, then y, then z, but would make "
                                     "a far smoother deposit {}. Say which with ‹model.order›.",
                                     nameOf(other)),
                         Doubt::Size::rows(model.grid.cellCount()),
                         "model.order"});
            return;
        }
    }
}

} // namespace

void layOutList(BlockModel& model, const ModelOptions& options, const GridHints& hints,
                const TableLayout& layout) {
    const Table& table = model.table;
    if (model.valueAttribute && !model.missingValuesAreAir) {
        table.requireNumbers(*model.valueAttribute);
    }
    if (!hints.counts) {
        throw Error(
            Error::Kind::needsModelOption, {table.file},
            fmt::format(
                "this is a bare list of {}: give its size with ‹model.grid=NX,NY,NZ›. It is read x "
                "fastest, then y, then z from the bottom, unless ‹model.order› or ‹model.z_down› "
                "is given{}",
                counted(table.rowCount, layout.names.size() == 1 ? "value" : "row"),
                layout.names.size() > 3
                    ? ". If some columns give the positions, name them with ‹model.centroids=X,Y,Z›"
                    : ""));
    }
    model.grid = hints.grid();
    model.grid.requireValid();
    model.blockSizeIsAssumed = !hints.blockSize;
    const std::size_t cells = model.grid.cellCount();
    const std::size_t firstRow = firstRowOf(model, options, layout);
    if (table.rowCount == cells &&
        ((!options.rowOrder && placeByPositionColumns(model, options, hints)) ||
         placeByCellNumbers(model, options))) {
        return;
    }
    // A bare list's user has given the grid, and is told that its blocks are cubes by default.
    if (model.blockSizeIsAssumed && !options.grid.counts) {
        model.raise({Doubt::Kind::guessedGrid,
                     {table.file},
                     "it gives the grid's counts but not the blocks' size, so they are taken as "
                     "cubes of size 1. Give ‹model.block_size›.",
                     Doubt::Size::rows(cells),
                     "model.block_size"});
    }
    if (!options.rowOrder) {
        doubtTheOrder(model, firstRow);
    }
    const RowSequence sequence{options.rowOrder.value_or(RowOrder::xFastest),
                               {false, false, options.zCountsDown}};
    if (table.rowCount == cells && sequence.order == RowOrder::xFastest && !options.zCountsDown) {
        return;
    }
    LargeArray<std::uint32_t> cellOfRow(table.rowCount);
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        stopIfCancelledAt(row);
        const bool isChosen = row >= firstRow && row < firstRow + cells;
        cellOfRow[row] = isChosen ? sequence.cellOf(model.grid, row - firstRow) : BlockModel::none;
    }
    model.placeRows(std::move(cellOfRow));
}

} // namespace pitwright
