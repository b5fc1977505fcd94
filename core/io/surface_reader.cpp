#include "core/io/surface_reader.h"

#include "core/io/line_reader.h"
#include "core/io/surpac_reader.h"
#include "core/io/table_reader.h"
#include "core/model/column_names.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>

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
        points.push_back({x[row], y[row], z[row]});
    }
    return points;
}

Drawing readDrawing(const std::filesystem::path& file) {
    if (extensionOf(file) == ".str") {
        return readSurpacStrings(file);
    }
    if (extensionOf(file) == ".dxf") {
        const TextInput refusesDwgByName(file);
    }
    return withGis(file, [&](const GisModule& gis) { return gis.readDrawing(file); });
}

bool isRaster(const std::filesystem::path& file) {
    if (const std::string extension = extensionOf(file);
        extension == ".tif" || extension == ".tiff") {
        return true;
    }
    LineReader reader(file);
    return reader.nextWords(" \t") && lowerCase(reader.words()[0]) == "ncols";
}

bool marksAGap(const Point& point) {
    return point.z == -99 || point.z == -999 || point.z < -9000 || point.z > 1e20;
}

double areaSpannedBy(const std::vector<Point>& points) {
    if (points.empty()) {
        return 0;
    }
    const auto [west, east] = std::ranges::minmax(points, {}, &Point::x);
    const auto [south, north] = std::ranges::minmax(points, {}, &Point::y);
    return (east.x - west.x) * (north.y - south.y);
}

/// Its faces if they are the surface; otherwise just the points of all its parts.
TriangleMesh groundIn(Drawing drawing, const std::filesystem::path& file,
                      std::vector<std::string>& warnings) {
    std::vector<Point> points = drawing.faces.points;
    for (const auto& line : drawing.lines) {
        points.insert(points.end(), line.begin(), line.end());
    }
    // Boundaries, frames and symbols are drawn at elevation 0, which then stands apart from the
    // rest.
    const std::size_t flat = std::ranges::count(points, 0.0, &Point::z);
    if (flat == points.size()) {
        throw Error({file}, "has no faces or lines with an elevation. Contours must be 3D or "
                            "lightweight polylines");
    }
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const Point& point : points) {
        if (point.z != 0) {
            low = std::min(low, point.z);
            high = std::max(high, point.z);
        }
    }
    if (flat > 0 && (low > (high - low) / 4 || high < (low - high) / 4)) {
        warnings.push_back(
            describe({file}, counted(flat, "point") +
                                 " at elevation 0 were left out, as no part of the ground."));
        std::erase_if(points, [](const Point& point) { return point.z == 0; });
        std::erase_if(drawing.faces.triangles,
                      [&](const auto& corners) { return drawing.faces.points[corners[0]].z == 0; });
    }
    std::vector<Point> faceCorners;
    for (const auto& corners : drawing.faces.triangles) {
        for (const std::uint32_t corner : corners) {
            faceCorners.push_back(drawing.faces.points[corner]);
        }
    }
    return areaSpannedBy(faceCorners) > areaSpannedBy(points) / 2 ? std::move(drawing.faces)
                                                                  : TriangleMesh{std::move(points)};
}

/// With no triangles if they are yet to be made.
TriangleMesh surfaceIn(const std::filesystem::path& file, BlockModel& model) {
    const Grid& grid = model.grid;
    const std::string extension = extensionOf(file);
    if (extension == ".dtm") {
        return readSurpacDtm(file, model.sources);
    }
    if (extension == ".obj") {
        return readObj(file);
    }
    if (extension == ".dxf" || extension == ".str" || extension == ".shp" || extension == ".gpkg") {
        return groundIn(readDrawing(file), file, model.warnings);
    }
    if (isRaster(file)) {
        const auto [low, high] = grid.extent();
        const double spacing = std::min(grid.blockSize.x, grid.blockSize.y) / 4;
        return withGis(file, [&, low = low, high = high](const GisModule& gis) {
            return gis.readRaster(file, low, high, spacing);
        });
    }
    return {readPoints(file)};
}

} // namespace

std::vector<DrawnRing> readRings(const std::filesystem::path& file) {
    Drawing drawing = readDrawing(file);
    std::vector<DrawnRing> rings;
    std::size_t open = 0;
    for (std::size_t index = 0; index < drawing.lines.size(); ++index) {
        Polygon& line = drawing.lines[index];
        if (line.size() < 4 || line.front().x != line.back().x || line.front().y != line.back().y) {
            open += line.size() > 1 ? 1 : 0;
            continue;
        }
        line.pop_back();
        std::ranges::for_each(line, [](Point& corner) { corner.z = 0; });
        rings.push_back({std::move(line), drawing.isHole.contains(index)
                                              ? std::optional(drawing.isHole[index])
                                              : std::nullopt});
    }
    if (rings.empty() || open > 0) {
        throw Error({file}, open == 0 ? "holds no closed line"
                                      : "must hold closed lines only, and has " +
                                            counted(open, "open line") + ". Close or remove them");
    }
    return rings;
}

Polygon readPolygon(const std::filesystem::path& file) {
    const std::vector<DrawnRing> rings = readRings(file);
    if (rings.size() != 1) {
        throw Error({file}, "needs one closed line, and has " + std::to_string(rings.size()));
    }
    return rings.front().corners;
}

TriangleMesh readSurface(const std::filesystem::path& file, BlockModel& model) {
    TriangleMesh mesh = surfaceIn(file, model);
    const auto gaps = std::ranges::count_if(mesh.points, marksAGap);
    if (gaps > 0) {
        model.warnings.push_back(
            describe({file}, fmt::format("an elevation of {} is taken to mean missing ({} in all).",
                                         std::ranges::find_if(mesh.points, marksAGap)->z,
                                         counted(gaps, "point"))));
    }
    if (!mesh.triangles.empty()) {
        std::erase_if(mesh.triangles, [&](const auto& corners) {
            return std::ranges::any_of(
                corners, [&](std::uint32_t corner) { return marksAGap(mesh.points[corner]); });
        });
    } else if (std::ranges::all_of(mesh.points, [](const Point& at) {
                   return std::abs(at.x) + std::abs(at.y) < 1e12;
               })) {
        std::erase_if(mesh.points,
                      [](const Point& point) { return marksAGap(point) || std::isnan(point.z); });
        mesh = withGis(
            file, [&](const GisModule& gis) { return gis.triangulate(std::move(mesh.points)); });
    }
    if (mesh.triangles.empty()) {
        throw Error({file}, "holds no surface over the model");
    }
    return mesh;
}

} // namespace pitwright
