#include "core/io/models/omf.h"

#include "core/io/files/file_watch.h"
#include "core/io/models/layouts/row_order.h"
#include "core/io/models/marked_numbers.h"
#include "core/io/models/omf_attributes.h"
#include "core/io/models/stated_units.h"
#include "core/io/tables/stated_grid.h"
#include "core/model/columns/column_names.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

Point vectorIn(const JsonInput& list) {
    const auto items = list.items(3, 3);
    return {items[0].number(), items[1].number(), items[2].number()};
}

/// Sets the axes along which the file counts backwards: down, or against a right-handed grid.
Grid gridOf(const OmfFile& omf, const JsonInput& geometry, std::array<bool, 3>& isReversed) {
    const std::filesystem::path& file = omf.file();
    const Point u = vectorIn(geometry["axis_u"]);
    Point v = vectorIn(geometry["axis_v"]);
    const Point w = vectorIn(geometry["axis_w"]);
    if (std::abs(u.z) + std::abs(v.z) + std::abs(w.x) + std::abs(w.y) > 1e-6) {
        refuseTilted(
            {file}, fmt::format("its third axis is {:.1f} degrees from the vertical",
                                Degrees::fromRadians(std::atan2(std::hypot(w.x, w.y), w.z)).value));
    }
    isReversed = {false, u.x * v.y - u.y * v.x < 0, w.z < 0};
    if (isReversed[1]) {
        v = {-v.x, -v.y, 0};
    }
    if (w.z == 0 || std::abs(u.x - v.y) + std::abs(u.y + v.x) > 1e-6) {
        throw Error({file}, "the model's axes are not at right angles. Export it on a square grid");
    }
    const auto axis = [&](const char* key) {
        const auto sizes = geometry[key].items(1, Grid::maxCellsAlongSide);
        for (const JsonInput& size : sizes) {
            if (std::abs(size.number() - sizes[0].number()) > 1e-6 * sizes[0].number()) {
                throw Error({file}, fmt::format("the blocks differ in size ({}). Export a regular "
                                                "model, or CSV with size columns",
                                                key));
            }
        }
        return std::pair{int(sizes.size()), sizes[0].number()};
    };
    const auto [nx, dx] = axis("tensor_u");
    const auto [ny, dy] = axis("tensor_v");
    const auto [nz, dz] = axis("tensor_w");
    Point origin = vectorIn(geometry["origin"]);
    for (const JsonInput& project : omf.objectsOfClass("Project")) {
        const Point shift = project.find("origin") ? vectorIn(project["origin"]) : Point{};
        origin = {origin.x + shift.x, origin.y + shift.y, origin.z + shift.z};
    }
    if (isReversed[1]) {
        origin = {origin.x - v.x * ny * dy, origin.y - v.y * ny * dy, origin.z};
    }
    if (isReversed[2]) {
        origin.z -= nz * dz;
    }
    return {nx,     ny,
            nz,     {dx, dy, dz},
            origin, {roundest(Degrees::fromRadians(std::atan2(v.x, v.y)).value, 1e-9)}};
}

JsonInput chooseVolume(const OmfFile& omf, const ModelOptions& options,
                       const std::filesystem::path& file) {
    const std::vector<JsonInput> volumes = omf.objectsOfClass("VolumeElement");
    if (volumes.empty()) {
        throw Error({file}, "holds no block model. It has " +
                                counted(omf.objectsOfClass("SurfaceElement").size(), "surface"));
    }
    std::vector<std::string> names;
    for (const JsonInput& volume : volumes) {
        names.push_back(volume["name"].text());
        if (options.element ? names.back() == *options.element : volumes.size() == 1) {
            return volume;
        }
    }
    throw Error(Error::Kind::needsModelOption, {file},
                "choose a block model with ‹model.element›. They are " + listed(names));
}

bool ordersGiveOneModel(const Table& table, const Grid& grid) {
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        stopIfCancelledAt(row);
        const std::size_t other = RowSequence{RowOrder::zFastest}.cellOf(grid, row);
        for (const Attribute& column : table.attributes) {
            const double one = (*column.numbers)[row];
            const double another = (*column.numbers)[other];
            if (one != another && !(std::isnan(one) && std::isnan(another))) {
                return false;
            }
        }
    }
    return true;
}

/// The format allows z fastest, which is usual, or x fastest, and a file does not say which it has.
RowOrder guessOrder(BlockModel& model) {
    const Roughness zFastest(model.table, model.grid, RowOrder::zFastest);
    const Roughness xFastest(model.table, model.grid, RowOrder::xFastest);
    if (zFastest.isClearlyBelow(xFastest, 0.8) || ordersGiveOneModel(model.table, model.grid)) {
        return RowOrder::zFastest;
    }
    const bool isTurned = xFastest.isClearlyBelow(zFastest, 0.7);
    model.raise({Doubt::Kind::guessedOrder,
                 {model.table.file},
                 isTurned ? "OMF 1 does not say in which order its blocks are stored. They are "
                            "read x-fastest, which makes a far smoother deposit than the usual "
                            "z-fastest. Confirm or change that with ‹model.order›."
                          : "OMF 1 does not say in which order its blocks are stored, and these do "
                            "not show it. They are read z-fastest, as is usual; some programs "
                            "write x-fastest. Confirm or change that with ‹model.order›.",
                 Doubt::Size::rows(model.table.rowCount),
                 "model.order"});
    return isTurned ? RowOrder::xFastest : RowOrder::zFastest;
}

void readData(OmfFile& omf, const JsonInput& volume, BlockModel& model) {
    FileAccount& account = model.accounts.emplace_back(FileAccount{omf.file()});
    for (const JsonInput& id : volume["data"].items(0, TableLayout::maxColumns)) {
        const JsonInput data = omf.object(id);
        std::vector<Attribute> attributes = attributesOf(omf, data, model.table.rowCount);
        if (attributes.empty()) {
            const std::string name = inQuotes(data["name"].text());
            model.warnings.push_back(describe(
                {omf.file()}, name + " was left out: it is not a number or text for each block."));
            account.addLeftOut("Data " + name, 1, "not a number or text for each block");
        }
        std::ranges::move(attributes, std::back_inserter(model.table.attributes));
    }
    if (model.table.attributes.empty()) {
        throw Error({omf.file()}, "the block model has no data on its blocks");
    }
    account.addLeftOut("Block models", omf.objectsOfClass("VolumeElement").size() - 1,
                       "not chosen");
    for (const std::string kind : {"Surface", "LineSet", "PointSet"}) {
        account.addLeftOut(kind + " elements", omf.objectsOfClass(kind + "Element").size(),
                           "not block models");
    }
}

BlockModel readVolume(const std::filesystem::path& file, const ModelOptions& options) {
    const FileWatch watch(file);
    OmfFile omf(file);
    const JsonInput volume = chooseVolume(omf, options, file);
    RowSequence sequence;
    const Grid stated = gridOf(omf, omf.object(volume["geometry"]), sequence.isReversed);
    if (options.grid.counts && options.grid.counts != std::array{stated.nx, stated.ny, stated.nz}) {
        throw Error(Error::Kind::needsModelOption, {file},
                    "an OMF model's counts cannot be changed: leave out ‹model.grid›");
    }
    BlockModel model;
    model.format = "omf";
    model.missingValuesAreAir = true;
    model.sources = {file};
    model.grid = options.grid
                     .over({std::array{stated.nx, stated.ny, stated.nz}, stated.blockSize,
                            stated.origin, stated.rotation})
                     .grid();
    model.grid.requireValid();
    Table& table = model.table;
    table.file = file;
    table.rowCount = model.grid.cellCount();
    std::string units;
    for (const JsonInput& project : omf.objectsOfClass("Project")) {
        units = project.find("units") ? project["units"].text() : "";
    }
    adoptLengthUnit(model, options, units, {file});
    readData(omf, volume, model);
    watch.requireUnchanged();
    model.valueAttribute = options.valueColumn
                               ? chooseColumn(table.names(), *options.valueColumn, file)
                               : findColumn(table.names(), ColumnRole::value);
    replaceMarkedNumbers(model, options, {}, false);

    sequence.order = options.rowOrder ? *options.rowOrder : guessOrder(model);
    sequence.isReversed[2] = sequence.isReversed[2] || options.zCountsDown;
    // A block with no data at all is air.
    LargeArray<std::uint32_t> cellOfRow(table.rowCount);
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        stopIfCancelledAt(row);
        const bool isBlank = std::ranges::all_of(table.attributes, [&](const Attribute& column) {
            return std::isnan((*column.numbers)[row]);
        });
        cellOfRow[row] = isBlank ? BlockModel::none : sequence.cellOf(model.grid, row);
    }
    model.placeRows(std::move(cellOfRow));
    return model;
}

} // namespace

std::optional<BlockModel> readOmf(const std::filesystem::path& file, const ModelOptions& options,
                                  KeptColumns /*kept*/, const Progress& progress) {
    return unlessCancelled(progress, [&] { return readVolume(file, options); });
}

} // namespace pitwright
