#include "core/io/drawings/plain_surfaces.h"

#include "core/io/files/line_reader.h"
#include "core/io/tables/table_reader.h"
#include "core/model/columns/column_units.h"
#include "core/model/inference/position_columns.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

/// A surveyor's file starts each row with the point's number or name.
bool countsTheRows(const Attribute& column) {
    const LargeArray<double>& numbers = *column.numbers;
    return column.isText || std::ranges::adjacent_find(numbers, [](double one, double next) {
                                return !(next > one) || next != std::floor(next);
                            }) == numbers.end();
}

} // namespace

LayeredDrawing readObjSurface(const std::filesystem::path& file) {
    LayeredDrawing drawing{.layers = std::vector<DrawingLayer>(1), .hasLayers = false};
    DrawingLayer& layer = drawing.layers.front();
    TriangleMesh& mesh = layer.faces;
    std::vector<std::uint32_t> face;
    std::size_t faces = 0;
    for (LineReader reader(file); reader.nextWords(" \t", "#");) {
        const auto& words = reader.words();
        if ((words[0] == "v" || words[0] == "f") && words.size() < 4) {
            throw Error(reader.here(reader.line()), "needs three numbers");
        }
        if (words[0] == "v") {
            mesh.points.push_back({reader.number(words[1], "x"), reader.number(words[2], "y"),
                                   reader.number(words[3], "z")});
        } else if (words[0] == "f") {
            face.clear();
            for (const std::string_view word : std::span(words).subspan(1)) {
                const std::int64_t count = std::ssize(mesh.points);
                const std::int64_t index =
                    reader.integer(word.substr(0, word.find('/')), "a vertex", -count, count);
                if (index == 0) {
                    throw Error(reader.here(), "vertices count from 1");
                }
                face.push_back(std::uint32_t(index < 0 ? count + index : index - 1));
            }
            addPolygonFace(mesh, face);
            ++faces;
        } else if (words[0] == "l" || words[0] == "curv" || words[0] == "surf") {
            layer.noteUnread(words[0] == "l" ? "Line" : "Free-form shape", reader.lineNumber());
        }
    }
    if (faces == 0) {
        layer.points = std::exchange(mesh.points, {});
    }
    layer.read = {{"Face", faces}, {"Point", layer.points.size()}};
    return drawing;
}

LayeredDrawing readPointTable(const std::filesystem::path& file) {
    TableReader reader(file, {});
    const std::vector<std::string> names = reader.layout().names;
    const auto named = findCentroidColumns(names);
    if (!named && (names.size() < 3 || reader.layout().headerLine != 0)) {
        throw Error({file, reader.layout().headerLine},
                    "needs the columns x, y and z, and has " + listed(names));
    }
    const ColumnTriple columns = named.value_or(ColumnTriple{0, 1, 2});
    std::vector<bool> kept(names.size());
    for (const std::size_t column : columns) {
        kept[column] = true;
    }
    std::vector<std::string> warnings;
    const auto table = reader.read(kept, warnings, currentProgress());
    if (!table) {
        throw Interrupted{};
    }
    if (!named && names.size() > 3 && table->rowCount > 3 && countsTheRows(table->attributes[0])) {
        throw Error({file}, "its first column seems to number the points, so the order of the "
                            "others is not known. Add a header that names x, y and z");
    }
    for (const std::size_t column : columns) {
        refuseTextIn(table->attributes[column]);
    }
    const auto& x = *table->requireNumbers(columns[0]);
    const auto& y = *table->requireNumbers(columns[1]);
    const auto& z = *table->requireNumbers(columns[2], [](std::size_t) { return false; });

    LayeredDrawing drawing{.layers = std::vector<DrawingLayer>(1),
                           .hasLayers = false,
                           .isInFeet = lengthUnitOfColumn(names[columns[2]]) == "ft"};
    for (Doubt doubt : reader.doubts()) {
        doubt.setting = "model.topography";
        if (doubt.kind != Doubt::Kind::encoding) {
            drawing.doubts.push_back(std::move(doubt));
        }
    }
    DrawingLayer& layer = drawing.layers.front();
    layer.points.reserve(table->rowCount);
    for (std::size_t row = 0; row < table->rowCount; ++row) {
        stopIfCancelledAt(row);
        layer.points.push_back({x[row], y[row], z[row]});
    }
    layer.read["Point"] = table->rowCount;
    layer.labels["Other column"] = names.size() - 3;
    return drawing;
}

} // namespace pitwright
