#include "core/io/dxf_writer.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace pitwright {
namespace {

constexpr int coordinateDecimals = 6;

class DxfWriter {
public:
    DxfWriter(AtomicFile& file, const Grid& grid, const std::set<int>& benches) : file_(file) {
        for (const int bench : benches) {
            std::string name =
                "BENCH_" + shortDecimal(grid.floorElevation(bench), coordinateDecimals);
            std::ranges::replace(name, '.', '_');
            std::ranges::replace(name, '-', 'M');
            layers_[bench] = name;
        }
        writeHeader(grid);
        writeTables();
        beginSection("ENTITIES");
    }

    void polyline(const Ring& ring, int bench) {
        constexpr int closedIn3d = 1 | 8;
        constexpr int vertexIn3d = 32;
        entity("POLYLINE", bench);
        group(66, 1);
        point(10, {});
        group(70, closedIn3d);
        for (const Point& vertex : ring) {
            entity("VERTEX", bench);
            point(10, vertex);
            group(70, vertexIn3d);
        }
        entity("SEQEND", bench);
    }

    void face(const std::array<Point, 4>& corners, int bench) {
        entity("3DFACE", bench);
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
        file_.write(fmt::format("{:3}\r\n{}\r\n", code, value));
    }

    void point(int code, const Point& at) {
        group(code, shortDecimal(at.x, coordinateDecimals));
        group(code + 10, shortDecimal(at.y, coordinateDecimals));
        group(code + 20, shortDecimal(at.z, coordinateDecimals));
    }

    void entity(std::string_view kind, int bench) {
        group(0, kind);
        group(8, layers_.at(bench));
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
        for (const auto& [bench, name] : layers_) {
            group(0, "LAYER");
            group(2, name);
            group(70, 0);
            group(62, bench % 6 + 1);
            group(6, "CONTINUOUS");
        }
        group(0, "ENDTAB");
        group(0, "ENDSEC");
    }

    AtomicFile& file_;
    std::map<int, std::string> layers_;
};

template <class Item>
std::set<int> benchesOf(std::span<const Item> items) {
    std::set<int> benches;
    for (const Item& item : items) {
        benches.insert(item.bench);
    }
    return benches;
}

} // namespace

void writeOutlinesDxf(AtomicFile& file, const Grid& grid, std::span<const BenchOutline> outlines) {
    DxfWriter dxf(file, grid, benchesOf(outlines));
    for (const BenchOutline& outline : outlines) {
        for (const Ring& ring : outline.rings) {
            dxf.polyline(ring, outline.bench);
        }
    }
    dxf.finish();
}

void writeSurfaceDxf(AtomicFile& file, const Grid& grid, std::span<const Face> faces) {
    DxfWriter dxf(file, grid, benchesOf(faces));
    for (const Face& face : faces) {
        std::array<Point, 4> corners;
        std::ranges::transform(face.corners, corners.begin(),
                               [&](CellIndex at) { return grid.toWorld(at.x, at.y, at.z); });
        dxf.face(corners, face.bench);
    }
    dxf.finish();
}

} // namespace pitwright
