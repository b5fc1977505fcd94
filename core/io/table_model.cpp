#include "core/io/table_model.h"

#include "core/io/missing_marks.h"
#include "core/io/stated_grid.h"
#include "core/io/table_reader.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::vector<bool> columnsToKeep(const ColumnRoles& roles, const std::vector<std::string>& names,
                                KeptColumns kept) {
    std::vector<bool> keep;
    keep.reserve(names.size());
    for (const std::string& name : names) {
        keep.push_back(kept == KeptColumns::all || describesTheGrid(name));
    }
    for (const auto& triple : {roles.centroids, roles.indices, roles.sizes}) {
        for (std::size_t axis = 0; triple && axis < 3; ++axis) {
            keep[(*triple)[axis]] = true;
        }
    }
    for (const auto column :
         {roles.value, findColumn(names, ColumnRole::tonnes),
          findColumn(names, ColumnRole::density), findColumn(names, ColumnRole::rock)}) {
        if (column) {
            keep[*column] = true;
        }
    }
    return keep;
}

void layOutList(BlockModel& model, const GridHints& hints, const TableLayout& layout) {
    const Table& table = model.table;
    if (model.valueAttribute && !model.missingValuesAreAir) {
        table.requireNumbers(*model.valueAttribute);
    }
    if (!hints.counts) {
        throw Error(
            Error::Kind::needsModelOption, {table.file},
            fmt::format("this is a bare list of {}: give its size with --grid NX,NY,NZ",
                        counted(table.rowCount, layout.names.size() == 1 ? "value" : "row")));
    }
    model.grid = hints.grid();
    model.grid.requireValid();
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
                                grouped(double(model.grid.cellCount()))));
    }
}

void layOutIndices(BlockModel& model, const ModelOptions& options, GridHints hints) {
    const Table& table = model.table;
    const auto leastOf = [&](std::size_t column) {
        return rangeOf(*table.requireReadable(column).numbers).first;
    };
    const auto [i, j, k] = *model.coordinateAttributes;
    const int base =
        options.indexBase.value_or(std::min({leastOf(i), leastOf(j), leastOf(k)}) < 1 ? 0 : 1);
    if (const auto& sizes = model.sizeAttributes; sizes && !hints.blockSize) {
        hints.blockSize = {leastOf((*sizes)[0]), leastOf((*sizes)[1]), leastOf((*sizes)[2])};
        for (const std::size_t column : *sizes) {
            if (const auto [least, greatest] = rangeOf(*table.attributes[column].numbers);
                greatest > least * 1.001) {
                throw Error({table.file, 0, table.attributes[column].name},
                            "the blocks differ in size, so their indices cannot place them: export "
                            "their centroids");
            }
        }
        hints.requireValid();
    }
    fitGridToIndices(model, hints, base, options.skipsStrayRows);
    if (!options.indexBase || !hints.blockSize) {
        model.warnings.push_back(fmt::format(
            "The blocks are placed by their indices, counted from {} with the "
            "last one rising{}.",
            base,
            hints.blockSize ? "" : ", and are taken as cubes of size 1. Give the block size"));
    }
}

/// What a file states is tried first, but it is only believed as far as the rows bear it out.
void layOutCentroids(BlockModel& model, const ModelOptions& options, const StatedGrid& stated) {
    GridHints given = options.grid;
    if (stated.frame) {
        given.origin.reset();
        given.rotation = Degrees{};
    }
    GridHints claimed = stated.hints;
    if (const auto& counts = claimed.counts;
        given.blockSize || given.origin ||
        (counts && isVastFor(model.table.rowCount,
                             {double((*counts)[0]), double((*counts)[1]), double((*counts)[2])}))) {
        claimed.counts.reset();
    }
    const GridHints cautious = given.over({.blockSize = claimed.blockSize});
    const std::size_t warnings = model.warnings.size();
    try {
        fitGridToCentroids(model, given.over(claimed), options.skipsStrayRows);
    } catch (const Error&) {
        if (given.over(claimed) == cautious) {
            throw;
        }
        model.warnings.resize(warnings);
        fitGridToCentroids(model, cautious, options.skipsStrayRows);
        model.warnings.push_back(describe({model.table.file},
                                          "the rows do not fit the grid that the file "
                                          "states, so the grid was inferred from them."));
    }
    if (auto frame = stated.frame) {
        frame->origin = options.grid.origin.value_or(frame->origin);
        frame->rotation = options.grid.rotation.value_or(frame->rotation);
        const Point pivot = stated.hints.origin.value_or(Point{});
        const Point corner = model.grid.origin;
        model.grid.origin =
            frame->toWorld(corner.x - pivot.x, corner.y - pivot.y, corner.z - pivot.z);
        model.grid.rotation = frame->rotation;
    }
}

} // namespace

ColumnRoles findRoles(const std::filesystem::path& file, const TableLayout& layout,
                      const ModelOptions& options) {
    const std::vector<std::string>& names = layout.names;
    const auto choose = [&](const ModelOptions::Columns& chosen,
                            std::optional<ColumnTriple> usual) {
        for (std::size_t axis = 0; chosen && axis < 3; ++axis) {
            usual = usual.value_or(ColumnTriple{});
            (*usual)[axis] = chooseColumn(names, (*chosen)[axis], file);
        }
        return usual;
    };
    const bool isBare = layout.headerLine == 0 && !options.centroidColumns && !options.indexColumns;
    ColumnRoles roles;
    if (options.centroidColumns || !options.indexColumns) {
        roles.centroids = isBare && names.size() >= 4
                              ? ColumnTriple{0, 1, 2}
                              : choose(options.centroidColumns, findCentroidColumns(names));
    }
    roles.indices =
        roles.centroids ? std::nullopt : choose(options.indexColumns, findIndexColumns(names));
    roles.sizes = choose(options.sizeColumns, findSizeColumns(names));
    if (options.valueColumn) {
        roles.value = chooseColumn(names, *options.valueColumn, file);
    } else {
        roles.value = names.size() == 1 || (isBare && names.size() == 4)
                          ? names.size() - 1
                          : findColumn(names, ColumnRole::value);
    }
    return roles;
}

std::optional<BlockModel> readTableModel(const std::filesystem::path& file,
                                         const ModelOptions& options, KeptColumns kept,
                                         const Progress& progress) {
    TableReader reader(file, options.dialect);
    const TableLayout& layout = reader.layout();
    const ColumnRoles roles = findRoles(file, layout, options);
    BlockModel model;
    model.coordinateAttributes = roles.centroids ? roles.centroids : roles.indices;
    if (!model.coordinateAttributes && layout.names.size() > 1 && !options.grid.counts &&
        !layout.isGslib) {
        throw Error(
            Error::Kind::needsModelOption, {file, layout.headerLine},
            "cannot tell which columns hold the centroids: name them with --centroids X,Y,Z, or "
            "give --grid NX,NY,NZ if there is a row for every cell. The columns are " +
                listed(layout.names));
    }
    auto table = reader.read(columnsToKeep(roles, layout.names, kept), model.warnings, progress);
    if (!table) {
        return std::nullopt;
    }
    progress.report("Finding the grid", 0);
    model.table = std::move(*table);
    model.sources = {file};
    model.valueAttribute = roles.value;
    model.sizeAttributes = roles.sizes;
    const StatedGrid stated = statedGridOf(model.table, layout);
    if (stated.sideFile) {
        model.sources.push_back(*stated.sideFile);
    }
    model.format = model.coordinateAttributes || layout.isGslib ? stated.format : "list";

    std::vector<std::size_t> geometry;
    for (std::size_t column = 0; column < layout.names.size(); ++column) {
        geometry.insert(
            geometry.end(),
            model.isCoordinate(column) || describesTheGrid(layout.names[column]) ? 1 : 0, column);
    }
    // In GSLIB even a value may be marked missing.
    replaceMissingMarks(model.table, options.missingMarks, geometry,
                        layout.isGslib ? std::nullopt : roles.value, model.warnings);
    model.missingValuesAreAir = layout.isGslib || options.missingMarks;

    if (roles.centroids) {
        layOutCentroids(model, options, stated);
    } else if (roles.indices) {
        layOutIndices(model, options, options.grid.over(stated.hints));
    } else {
        layOutList(model, options.grid.over(stated.hints), layout);
    }
    return model;
}

} // namespace pitwright
