#include "core/io/models/table_model.h"

#include "core/io/models/layouts/centroid_layout.h"
#include "core/io/models/layouts/coordinate_checks.h"
#include "core/io/models/layouts/list_layout.h"
#include "core/io/models/marked_numbers.h"
#include "core/io/models/stated_units.h"
#include "core/io/tables/stated_grid.h"
#include "core/io/tables/table_reader.h"
#include "core/model/columns/column_units.h"
#include "core/model/listed_air.h"
#include "core/model/rock_shares.h"
#include "core/support/interruption.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <set>

namespace pitwright {
namespace {

/// Among the size columns, for an axis that has no column.
constexpr std::string_view noColumn = "-";

bool takesPart(const ColumnRoles& roles, std::size_t column) {
    for (const auto& triple : {roles.centroids, roles.indices, roles.sizes}) {
        if (triple && std::ranges::count(*triple, column) > 0) {
            return true;
        }
    }
    return roles.value == column;
}

/// Sizes come three together, are positive, and take few values along at least two axes.
std::vector<ColumnTriple> suspectSizeColumns(const TableReader& reader, const ColumnRoles& roles) {
    constexpr std::size_t mostSuspects = 4;
    constexpr std::size_t fewValues = 10;
    const auto rows = reader.firstRows(200);
    std::vector<std::size_t> columns;
    std::vector<std::size_t> valueCounts;
    for (std::size_t column = 0; column < reader.layout().names.size(); ++column) {
        std::set<double> values;
        for (const auto& row : rows) {
            if (column < row.size()) {
                values.insert(parseNumber(row[column], reader.layout().decimalMark.value_or('.'))
                                  .value_or(0));
            }
        }
        if (!takesPart(roles, column)) {
            columns.push_back(column);
            const bool isPositive =
                !reader.layout().isText[column] && !values.empty() && *values.begin() > 0;
            valueCounts.push_back(isPositive ? values.size() : 0);
        }
    }
    std::vector<ColumnTriple> suspects;
    for (std::size_t first = 0; first + 3 <= columns.size() && suspects.size() < mostSuspects;
         ++first) {
        std::array counts{valueCounts[first], valueCounts[first + 1], valueCounts[first + 2]};
        std::ranges::sort(counts);
        if (counts[0] > 0 && counts[1] <= fewValues) {
            suspects.push_back({columns[first], columns[first + 1], columns[first + 2]});
        }
    }
    return suspects;
}

SizeChoice chooseSizes(const TableReader& reader, const ColumnRoles& roles,
                       const ModelOptions& options, const std::filesystem::path& file) {
    SizeChoice sizes;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (roles.sizes) {
            sizes.known[axis] = (*roles.sizes)[axis];
        } else if (options.sizeColumns && (*options.sizeColumns)[axis] != noColumn) {
            sizes.known[axis] =
                chooseColumn(reader.layout().names, (*options.sizeColumns)[axis], file);
        }
    }
    if (roles.centroids && !roles.sizes && !options.sizeColumns) {
        sizes.suspects = suspectSizeColumns(reader, roles);
    }
    return sizes;
}

/// Those that may bear on the pit, whatever the economics.
std::vector<bool> neededColumns(const std::vector<std::string>& names, const ColumnRoles& roles,
                                const SizeChoice& sizes, const ModelOptions& options,
                                const std::filesystem::path& file) {
    // In a list, any column may turn out to give positions.
    std::vector<bool> keep(names.size(), !roles.centroids && !roles.indices);
    for (std::size_t column = 0; column < names.size(); ++column) {
        const std::string& name = names[column];
        keep[column] = keep[column] || takesPart(roles, column) || describesTheGrid(name) ||
                       mayGiveRockShare(name) || namesBlockHeight(name) || mayNameAir(name);
    }
    std::vector<std::optional<std::size_t>> more{findWeightColumn(names, ColumnRole::tonnes),
                                                 findWeightColumn(names, ColumnRole::density),
                                                 findColumn(names, ColumnRole::rock)};
    more.insert(more.end(), sizes.known.begin(), sizes.known.end());
    for (const ColumnTriple& suspect : sizes.suspects) {
        more.insert(more.end(), suspect.begin(), suspect.end());
    }
    if (options.rockShareColumn && lowerCase(*options.rockShareColumn) != "none") {
        more.emplace_back(chooseColumn(names, *options.rockShareColumn, file));
    }
    for (const auto column : more) {
        if (column) {
            keep[*column] = true;
        }
    }
    return keep;
}

/// With every cell listed, a last line that has no end is just how some programs write.
void doubtTheEnd(BlockModel& model) {
    const Table& table = model.table;
    if (table.rowCount != model.grid.cellCount()) {
        Doubt doubt{Doubt::Kind::cutShort, table.locate(table.rowCount - 1), unendedLineWarning,
                    Doubt::Size::rows(1), "model.path"};
        std::erase(model.warnings, doubt.message());
        model.raise(std::move(doubt));
    }
}

std::optional<BlockModel> readTable(const std::filesystem::path& file, const ModelOptions& options,
                                    KeptColumns kept, const Progress& progress) {
    TableReader reader(file, options.dialect);
    const TableLayout& layout = reader.layout();
    const ColumnRoles roles = findRoles(file, layout, options);
    const SizeChoice sizes = chooseSizes(reader, roles, options, file);
    BlockModel model;
    model.coordinateAttributes = roles.centroids ? roles.centroids : roles.indices;
    if (!model.coordinateAttributes && layout.names.size() > 1 && !options.grid.counts &&
        !layout.isGslib) {
        throw Error(Error::Kind::needsModelOption, {file, layout.headerLine},
                    "cannot tell which columns hold the centroids: name them with "
                    "‹model.centroids=X,Y,Z› or "
                    "‹model.indices=I,J,K›. If there are none, and there is a row for every cell "
                    "with x fastest "
                    "and the bottom bench first, give ‹model.grid=NX,NY,NZ›. The columns are " +
                        listed(layout.names));
    }
    const std::vector<bool> keep = kept == KeptColumns::all
                                       ? std::vector(layout.names.size(), true)
                                       : neededColumns(layout.names, roles, sizes, options, file);
    auto table = reader.read(keep, model.warnings, progress);
    if (!table) {
        return std::nullopt;
    }
    progress.report("Finding the grid", 0);
    model.table = std::move(*table);
    model.doubts = reader.doubts();
    model.accounts = {reader.account()};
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
        if (model.isCoordinate(column) || describesTheGrid(layout.names[column])) {
            geometry.push_back(column);
        }
    }
    // In GSLIB even a value may be marked missing.
    model.missingValuesAreAir = layout.isGslib;
    replaceMarkedNumbers(model, options, geometry, layout.isGslib);
    if (roles.centroids) {
        layOutCentroids(model, options, stated, sizes);
    } else if (roles.indices) {
        layOutIndices(model, options, options.grid.over(stated.hints));
    } else {
        layOutList(model, options, options.grid.over(stated.hints), layout);
    }
    adoptLengthUnit(model, options, layout);
    adoptColumnUnits(model.table, layout);
    if (reader.lastLineWasUnended()) {
        doubtTheEnd(model);
    }
    return model;
}

} // namespace

ColumnRoles findRoles(const std::filesystem::path& file, const TableLayout& layout,
                      const ModelOptions& options) {
    const std::vector<std::string>& names = layout.names;
    const auto choose = [&](const ModelOptions::Columns& chosen,
                            std::optional<ColumnTriple> usual) {
        if (chosen) {
            for (std::size_t axis = 0; axis < 3; ++axis) {
                usual = usual.value_or(ColumnTriple{});
                (*usual)[axis] = chooseColumn(names, (*chosen)[axis], file);
            }
        }
        return usual;
    };
    const bool isBare = layout.headerLine == 0 && !options.centroidColumns && !options.indexColumns;
    ColumnRoles roles;
    if (options.centroidColumns || !options.indexColumns) {
        // With a grid given, three columns may be a list, whose positions are then looked for.
        const std::size_t fewestColumns = options.grid.counts ? 4 : 3;
        roles.centroids = isBare && names.size() >= fewestColumns
                              ? ColumnTriple{0, 1, 2}
                              : choose(options.centroidColumns, findCentroidColumns(names));
    }
    roles.indices =
        roles.centroids ? std::nullopt : choose(options.indexColumns, findIndexColumns(names));
    if (!options.sizeColumns || std::ranges::count(*options.sizeColumns, noColumn) == 0) {
        roles.sizes = choose(options.sizeColumns, findSizeColumns(names));
    }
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
    return unlessCancelled(progress, [&] { return readTable(file, options, kept, progress); })
        .value_or(std::nullopt);
}

} // namespace pitwright
