#include "core/io/surface_reader.h"

#include "core/io/line_reader.h"
#include "core/io/surpac_reader.h"
#include "core/io/table_reader.h"
#include "core/model/column_names.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

TriangleMesh readObj(const std::filesystem::path& file) {
    TriangleMesh mesh;
    for (LineReader reader(file); reader.nextWords(" \t", "#");) {
        const auto& words = reader.words();
        if ((words[0] == "v" || words[0] == "f") && words.size() < 4) {
            throw Error(reader.here(reader.line()), "needs three numbers");
        }
        if (words[0] == "v") {
            mesh.points.push_back({reader.number(words[1], "x"), reader.number(words[2], "y"),
                                   reader.number(words[3], "z")});
        }
        const auto corner = [&](std::size_t word) {
            const std::int64_t count = std::ssize(mesh.points);
            const std::int64_t index = reader.integer(words[word].substr(0, words[word].find('/')),
                                                      "a vertex", -count, count);
            if (index == 0) {
                throw Error(reader.here(), "vertices count from 1");
            }
            return std::uint32_t(index < 0 ? count + index : index - 1);
        };
        for (std::size_t word = 3; words[0] == "f" && word < words.size(); ++word) {
            mesh.triangles.push_back({corner(1), corner(word - 1), corner(word)});
        }
    }
    return mesh;
}

std::vector<Point> readPoints(const std::filesystem::path& file) {
    TableReader reader(file, {});
    const std::vector<std::string> names = reader.layout().names;
    const auto named = findCentroidColumns(names);
    if (!named && (names.size() < 3 || reader.layout().headerLine != 0)) {
        throw Error({file, reader.layout().headerLine},
                    "needs the columns x, y and z, and has " + listed(names));
    }
    const ColumnTriple columns = named.value_or(ColumnTriple{0, 1, 2});
    std::vector<std::string> warnings;
    const Table table = reader.read(std::vector(names.size(), true), warnings).value();
    const auto& x = *table.requireNumbers(columns[0]);
    const auto& y = *table.requireNumbers(columns[1]);
    const auto& z = *table.requireNumbers(columns[2]);
    std::vector<Point> points;
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        // Gridded points mark their gaps as a raster does.
        if (z[row] > -9000 && z[row] < 1e20) {
            points.push_back({x[row], y[row], z[row]});
        }
    }
    return points;
}

bool isRaster(const std::filesystem::path& file) {
    if (const std::string extension = extensionOf(file);
        extension == ".tif" || extension == ".tiff") {
        return true;
    }
    LineReader reader(file);
    return reader.nextWords(" \t") && lowerCase(reader.words()[0]) == "ncols";
}

TriangleMesh surfaceIn(const std::filesystem::path& file, const Grid& grid,
                       std::vector<std::filesystem::path>& sources) {
    const std::string extension = extensionOf(file);
    if (extension == ".dtm") {
        return readSurpacDtm(file, sources);
    }
    if (extension == ".obj") {
        return readObj(file);
    }
    std::vector<Point> points;
    if (extension == ".dxf" || extension == ".str" || extension == ".shp" || extension == ".gpkg") {
        Drawing drawing = readDrawing(file);
        if (!drawing.faces.triangles.empty()) {
            return std::move(drawing.faces);
        }
        for (const auto& line : drawing.lines) {
            points.insert(points.end(), line.begin(), line.end());
        }
    } else if (isRaster(file)) {
        const auto [low, high] = grid.extent();
        const double spacing = std::min(grid.blockSize.x, grid.blockSize.y) / 4;
        return withGis(file, [&, low = low, high = high](const GisModule& gis) {
            return gis.readRaster(file, low, high, spacing);
        });
    } else {
        points = readPoints(file);
    }
    if (!std::ranges::all_of(
            points, [](const Point& at) { return std::abs(at.x) + std::abs(at.y) < 1e12; })) {
        throw Error({file}, "has a point beyond 1e12");
    }
    return withGis(file, [&](const GisModule& gis) { return gis.triangulate(std::move(points)); });
}

} // namespace

Drawing readDrawing(const std::filesystem::path& file) {
    if (extensionOf(file) == ".str") {
        return readSurpacStrings(file);
    }
    if (extensionOf(file) == ".dxf") {
        const TextInput refusesDwgByName(file);
    }
    return withGis(file, [&](const GisModule& gis) { return gis.readDrawing(file); });
}

TriangleMesh readSurface(const std::filesystem::path& file, const Grid& grid,
                         std::vector<std::filesystem::path>& sources) {
    TriangleMesh mesh = surfaceIn(file, grid, sources);
    if (mesh.triangles.empty()) {
        throw Error({file}, "holds no surface over the model");
    }
    return mesh;
}

} // namespace pitwright
