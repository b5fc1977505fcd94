#include "core/io/table_model.h"

#include "core/io/column_roles.h"
#include "core/io/table_reader.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

struct Roles {
    std::optional<ColumnTriple> centroids;
    std::optional<ColumnTriple> sizes;
    std::optional<std::size_t> value;
};

Roles findRoles(const std::filesystem::path& file, const TableLayout& layout,
                const ModelOptions& options) {
    const std::vector<std::string>& names = layout.names;
    const bool headerless = layout.headerLine == 0;
    Roles roles{findCentroidColumns(names), findSizeColumns(names), findValueColumn(names)};
    if (const auto& chosen = options.centroidColumns) {
        roles.centroids = {chooseColumn(names, (*chosen)[0], file),
                           chooseColumn(names, (*chosen)[1], file),
                           chooseColumn(names, (*chosen)[2], file)};
    } else if (headerless && names.size() >= 4) {
        roles.centroids = {0, 1, 2};
    }
    if (options.valueColumn) {
        roles.value = chooseColumn(names, *options.valueColumn, file);
    } else if (names.size() == 1 || (headerless && names.size() == 4 && !options.centroidColumns)) {
        roles.value = names.size() - 1;
    }
    if (!roles.centroids && names.size() > 1 && !options.grid.counts) {
        throw Error(Error::Kind::needsModelOption, {file, layout.headerLine},
                    "cannot tell which columns hold the centroids: name them with --centroids "
                    "X,Y,Z, or give --grid NX,NY,NZ if there is a row for every cell. The columns "
                    "are " +
                        listed(names));
    }
    return roles;
}

std::vector<bool> columnsToKeep(const Roles& roles, std::size_t count, KeptColumns kept) {
    std::vector<bool> keep(count, kept == KeptColumns::all);
    for (const auto& triple : {roles.centroids, roles.sizes}) {
        for (std::size_t axis = 0; triple && axis < 3; ++axis) {
            keep[(*triple)[axis]] = true;
        }
    }
    if (roles.value) {
        keep[*roles.value] = true;
    }
    return keep;
}

/// The one size that the rows state.
Point statedBlockSize(const Table& table, const ColumnTriple& columns) {
    std::array<double, 3> size{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const LargeArray<double>& sizes = *table.requireNumbers(columns[axis]);
        size[axis] = sizes[0];
        const auto* other = std::ranges::find_if(sizes, [&](double stated) {
            return !(stated > 0) || std::abs(stated - sizes[0]) > 1e-3 * sizes[0];
        });
        if (other != sizes.end()) {
            throw Error({table.file, table.lines.lineOf(other - sizes.begin()),
                         table.attributes[columns[axis]].name, fmt::format("{}", *other)},
                        *other > 0 ? fmt::format("differs from the first block's size of {}. "
                                                 "Export a sub-blocked model as regular blocks",
                                                 sizes[0])
                                   : "is not a block's size");
        }
    }
    return {size[0], size[1], size[2]};
}

void layOutList(BlockModel& model, const GridHints& hints, const TableLayout& layout) {
    const Table& table = model.table;
    if (model.valueAttribute) {
        table.requireNumbers(*model.valueAttribute);
    }
    if (!hints.counts) {
        throw Error(Error::Kind::needsModelOption, {table.file},
                    fmt::format("this is a bare list of {}: give its size with --grid NX,NY,NZ",
                                counted(table.rowCount, "value")));
    }
    model.grid = hints.grid();
    model.blockSizeIsAssumed = !hints.blockSize;
    if (table.rowCount != model.grid.cellCount()) {
        const std::string heading =
            layout.headerLine == 0
                ? ""
                : fmt::format(" after the heading on line {}", layout.headerLine);
        throw Error(Error::Kind::needsModelOption, {table.file},
                    fmt::format("found {}{}, but a grid of {} x {} x {} needs {}",
                                counted(table.rowCount, layout.names.size() == 1 ? "value" : "row"),
                                heading, model.grid.nx, model.grid.ny, model.grid.nz,
                                grouped(static_cast<double>(model.grid.cellCount()))));
    }
}

} // namespace

std::optional<BlockModel> readTableModel(const std::filesystem::path& file,
                                         const ModelOptions& options, KeptColumns kept,
                                         const Progress& progress) {
    TableReader reader(file, options.dialect);
    const Roles roles = findRoles(file, reader.layout(), options);
    BlockModel model;
    auto table = reader.read(columnsToKeep(roles, reader.layout().names.size(), kept),
                             model.warnings, progress);
    if (!table) {
        return std::nullopt;
    }
    model.table = std::move(*table);
    model.sources = {file};
    model.valueAttribute = roles.value;
    model.coordinateAttributes = roles.centroids;
    if (!roles.centroids) {
        model.format = "list";

        layOutList(model, options.grid, reader.layout());
        return model;
    }
    model.format = "table";
    GridHints hints = options.grid;
    if (roles.sizes) {
        hints.blockSize = hints.blockSize.value_or(statedBlockSize(model.table, *roles.sizes));
    }
    fitGridToCentroids(model, hints);
    return model;
}

} // namespace pitwright
