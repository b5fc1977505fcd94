#include "core/io/omf.h"

#include "core/io/json_input.h"
#include "core/io/missing_marks.h"
#include "core/io/stated_grid.h"
#include "core/io/text_input.h"
#include "core/model/column_names.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <zlib.h>

#include <bit>
#include <cstring>
#include <fstream>
#include <map>

namespace pitwright {
namespace {

/// A header of 60 bytes, zlib arrays, and at the end a JSON index of objects by their ids.
class OmfFile {
public:
    explicit OmfFile(const std::filesystem::path& file)
        : file_(file), stream_(file, std::ios::binary), index_(readIndex()) {}

    JsonInput object(const JsonInput& id) const { return index_[id.text()]; }

    std::vector<JsonInput> objectsOfClass(const std::string& name) const {
        std::vector<JsonInput> found;
        for (const std::string& id : index_.keys()) {
            if (index_[id]["__class__"].text() == name) {
                found.push_back(index_[id]);
            }
        }
        return found;
    }

    LargeArray<double> numbers(const JsonInput& array, std::size_t count) {
        const std::string type = array["dtype"].text();
        const std::string packed = bytesAt(array["start"].integer(0), array["length"].integer(0));
        // zlib packs at most about a thousand to one, so a false count is known before it is
        // allocated.
        LargeArray<double> values(count * sizeof(double) / 1100 <= packed.size() ? count : 0);
        uLongf size = values.size() * sizeof(double);
        if ((type != "<f8" && type != "<i8") || values.empty() ||
            uncompress(reinterpret_cast<Bytef*>(values.data()), &size,
                       reinterpret_cast<const Bytef*>(packed.data()), packed.size()) != Z_OK ||
            size != count * sizeof(double)) {
            throw Error({file_}, "an array is damaged, or does not have a number for each block");
        }
        for (double& value : values) {
            value = type == "<i8"          ? double(std::bit_cast<std::int64_t>(value))
                    : std::isfinite(value) ? value
                                           : NAN;
        }
        return values;
    }

private:
    std::string bytesAt(std::uint64_t start, std::uint64_t length) {
        if (start > size_ || length > size_ - start) {
            throw Error({file_}, "the OMF file is cut short");
        }
        std::string bytes(length, '\0');
        stream_.seekg(std::streamoff(start)).read(bytes.data(), std::streamsize(length));
        return bytes;
    }

    JsonInput readIndex() {
        std::error_code failure;
        size_ = std::filesystem::file_size(file_, failure);
        if (failure || size_ < 4 || bytesAt(0, 4) != "\x84\x83\x82\x81") {
            const TextInput namesWhatItIs(file_);
            throw Error({file_}, "is not an OMF 1 file");
        }
        std::uint64_t start = 0;
        std::memcpy(&start, bytesAt(52, sizeof(start)).data(), sizeof(start));
        return JsonInput::parse(
            bytesAt(start, std::min<std::uint64_t>(size_ - start, JsonInput::maxBytes)), file_);
    }

    std::filesystem::path file_;
    std::ifstream stream_;
    std::uint64_t size_ = 0;
    JsonInput index_;
};

Point vectorIn(const JsonInput& list) {
    const auto items = list.items(3, 3);
    return {items[0].number(), items[1].number(), items[2].number()};
}

Grid gridOf(const OmfFile& omf, const JsonInput& geometry, const std::filesystem::path& file) {
    const Point u = vectorIn(geometry["axis_u"]);
    const Point v = vectorIn(geometry["axis_v"]);
    const Point w = vectorIn(geometry["axis_w"]);
    if (std::abs(u.z) + std::abs(v.z) + std::abs(w.x) + std::abs(w.y) > 1e-6) {
        refuseTilted(
            {file}, fmt::format("its third axis is {:.1f} degrees from the vertical",
                                Degrees::fromRadians(std::atan2(std::hypot(w.x, w.y), w.z)).value));
    }
    if (w.z <= 0 || std::abs(u.x - v.y) + std::abs(u.y + v.x) > 1e-6) {
        throw Error(
            {file},
            "the model's axes must be at right angles, right-handed, with the third upwards");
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
    return {nx,     ny,
            nz,     {dx, dy, dz},
            origin, {roundest(Degrees::fromRadians(std::atan2(v.x, v.y)).value, 1e-9)}};
}

std::optional<Attribute> attributeOf(OmfFile& omf, const JsonInput& data, std::size_t count) {
    const std::string kind = data["__class__"].text();
    if (data["location"].text() != "cells" ||
        (kind != "ScalarData" && kind != "MappedData" && kind != "StringData")) {
        return std::nullopt;
    }
    Attribute attribute{data["name"].text()};
    const JsonInput array = omf.object(data["array"])["array"];
    LargeArray<double> numbers;
    if (kind == "StringData") {
        std::map<std::string, double> codes;
        for (const JsonInput& item : array.items(count, count)) {
            const auto [entry, isNew] = codes.try_emplace(item.text(), double(codes.size()));
            attribute.categories.insert(attribute.categories.end(), isNew ? 1 : 0, entry->first);
            numbers.append(entry->second);
        }
    } else {
        numbers = omf.numbers(array, count);
    }
    for (const JsonInput& legend :
         kind == "MappedData" ? data["legends"].items() : std::vector<JsonInput>{}) {
        if (const JsonInput values = omf.object(omf.object(legend)["values"]);
            values["__class__"].text() == "StringArray" && attribute.categories.empty()) {
            std::ranges::transform(values["array"].items(),
                                   std::back_inserter(attribute.categories), &JsonInput::text);
        }
    }
    attribute.isText = !attribute.categories.empty();
    for (double& number : numbers) {
        number = attribute.isText && !(number >= 0 && number < double(attribute.categories.size()))
                     ? NAN
                     : number;
        attribute.missingCount += std::isnan(number) ? 1 : 0;
    }
    attribute.numbers = shared(std::move(numbers));
    return attribute;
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
                "choose a block model with --element. They are " + listed(names));
}

} // namespace

std::optional<BlockModel> readOmf(const std::filesystem::path& file, const ModelOptions& options,
                                  KeptColumns /*kept*/, const Progress& progress) {
    OmfFile omf(file);
    const JsonInput volume = chooseVolume(omf, options, file);
    const Grid stated = gridOf(omf, omf.object(volume["geometry"]), file);
    BlockModel model;
    model.format = "omf";
    model.missingValuesAreAir = true;
    for (const JsonInput& project : omf.objectsOfClass("Project")) {
        const std::string units = project.find("units") ? lowerCase(project["units"].text()) : "";
        model.lengthUnit = units == "ft" || units == "feet" || units == "foot" ? LengthUnit::feet
                                                                               : LengthUnit::metres;
    }
    if (options.grid.counts && options.grid.counts != std::array{stated.nx, stated.ny, stated.nz}) {
        throw Error(Error::Kind::needsModelOption, {file},
                    "an OMF model's counts cannot be changed: leave out --grid");
    }
    model.sources = {file};
    model.grid = options.grid
                     .over({std::array{stated.nx, stated.ny, stated.nz}, stated.blockSize,
                            stated.origin, stated.rotation})
                     .grid();
    model.grid.requireValid();
    Table& table = model.table;
    table.file = file;
    table.rowCount = model.grid.cellCount();
    for (const JsonInput& id : volume["data"].items()) {
        if (progress.cancelled()) {
            return std::nullopt;
        }
        const JsonInput data = omf.object(id);
        if (auto attribute = attributeOf(omf, data, table.rowCount)) {
            table.attributes.push_back(std::move(*attribute));
        } else {
            model.warnings.push_back(
                describe({file}, inQuotes(data["name"].text()) +
                                     " was left out: it is not a number or text for each block."));
        }
    }
    if (table.attributes.empty()) {
        throw Error({file}, "the block model has no data on its blocks");
    }
    model.valueAttribute = options.valueColumn
                               ? chooseColumn(table.names(), *options.valueColumn, file)
                               : findColumn(table.names(), ColumnRole::value);
    replaceMissingMarks(table, options.missingMarks, {}, model.valueAttribute, model.warnings);
    // Blocks are stored z fastest, then y, then x. One with no data at all is air.
    const Grid& grid = model.grid;
    LargeArray<std::uint32_t> cellOfRow(table.rowCount);
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const bool isBlank = std::ranges::all_of(table.attributes, [&](const Attribute& column) {
            return std::isnan((*column.numbers)[row]);
        });
        cellOfRow[row] =
            isBlank ? BlockModel::none
                    : std::uint32_t(grid.cell(int(row / grid.nz / grid.ny),
                                              int(row / grid.nz % grid.ny), int(row % grid.nz)));
    }
    model.placeRows(std::move(cellOfRow));
    return model;
}

} // namespace pitwright
