#include "core/io/drawings/dxf/dxf_writer.h"

#include "core/io/files/safe_text.h"

#include <algorithm>
#include <map>

namespace pitwright {
namespace {

std::string layerOf(const Grid& grid, const PitLine& line) {
    if (!line.bench) {
        return line.kind == PitLine::Kind::rim        ? "RIM"
               : line.kind == PitLine::Kind::rampEdge ? "RAMP_EDGE"
                                                      : "RAMP_CENTRE";
    }
    std::string name =
        (line.kind == PitLine::Kind::toe ? "BENCH_" : "CREST_") +
        coordinateText(line.benchFloor.value_or(grid.floorElevation(*line.bench - 1)));
    std::ranges::replace(name, '.', '_');
    std::ranges::replace(name, '-', 'M');
    return name;
}

class DxfWriter {
public:
    /// `layers` gives each one's colour.
    DxfWriter(ExportFile& file, const Grid& grid, std::map<std::string, int> layers)
        : file_(file), layers_(std::move(layers)) {
        writeHeader(grid);
        writeTables();
        beginSection("ENTITIES");
    }

    void polyline(const PitLine& line, std::string_view layer) {
        constexpr int closed = 1;
        constexpr int in3d = 8;
        constexpr int vertexIn3d = 32;
        entity("POLYLINE", layer);
        group(66, 1);
        point(10, {});
        group(70, line.isClosed ? in3d | closed : in3d);
        for (const Point& vertex : line.ring) {
            entity("VERTEX", layer);
            point(10, vertex);
            group(70, vertexIn3d);
        }
        entity("SEQEND", layer);
    }

    void face(const std::array<Point, 4>& corners, std::string_view layer) {
        entity("3DFACE", layer);
        for (int corner = 0; corner < 4; ++corner) {
            point(10 + corner, corners[corner]);
        }
    }

    void finish() {
        group(0, "ENDSEC");
        group(0, "EOF");
    }

private:
    template <class Value>
    void group(int code, const Value& value) {
        file_.print("{:3}\r\n{}\r\n", code, value);
    }

    void point(int code, const Point& at) {
        group(code, coordinateText(at.x));
        group(code + 10, coordinateText(at.y));
        group(code + 20, coordinateText(at.z));
    }

    void entity(std::string_view kind, std::string_view layer) {
        group(0, kind);
        group(8, layer);
    }

    void beginSection(std::string_view name) {
        group(0, "SECTION");
        group(2, name);
    }

    /// The extents let a viewer open on the model, and not on the far-off origin.
    void writeHeader(const Grid& grid) {
        const auto [low, high] = grid.extent();
        beginSection("HEADER");
        group(9, "$ACADVER");
        group(1, "AC1009");
        group(9, "$EXTMIN");
        point(10, low);
        group(9, "$EXTMAX");
        point(10, high);
        group(0, "ENDSEC");
    }

    void beginTable(std::string_view name, std::size_t entries) {
        group(0, "TABLE");
        group(2, name);
        group(70, entries);
    }

    void writeTables() {
        beginSection("TABLES");
        beginTable("LTYPE", 1);
        group(0, "LTYPE");
        group(2, "CONTINUOUS");
        group(70, 0);
        group(3, "Solid line");
        group(72, 65);
        group(73, 0);
        group(40, "0.0");
        group(0, "ENDTAB");
        beginTable("LAYER", layers_.size());
        for (const auto& [name, colour] : layers_) {
            group(0, "LAYER");
            group(2, name);
            group(70, 0);
            group(62, colour);
            group(6, "CONTINUOUS");
        }
        group(0, "ENDTAB");
        group(0, "ENDSEC");
    }

    ExportFile& file_;
    std::map<std::string, int> layers_;
};

} // namespace

void writeLinesDxf(ExportFile& file, const Grid& grid, std::span<const PitLine> lines) {
    constexpr int foreground = 7;
    std::map<std::string, int> layers;
    for (const PitLine& line : lines) {
        layers[layerOf(grid, line)] = line.bench ? *line.bench % 6 + 1 : foreground;
    }
    DxfWriter dxf(file, grid, std::move(layers));
    for (const PitLine& line : lines) {
        dxf.polyline(line, layerOf(grid, line));
    }
    dxf.finish();
}

void writeMeshDxf(ExportFile& file, const Grid& grid, const TriangleMesh& mesh) {
    constexpr const char* layer = "PIT_SHELL";
    DxfWriter dxf(file, grid, {{layer, 4}});
    for (const auto& [a, b, c] : mesh.triangles) {
        dxf.face({mesh.points[a], mesh.points[b], mesh.points[c], mesh.points[c]}, layer);
    }
    dxf.finish();
}

} // namespace pitwright
