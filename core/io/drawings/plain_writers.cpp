#include "core/io/drawings/plain_writers.h"

#include "core/io/files/safe_text.h"

#include <bit>

namespace pitwright {

void writeLinesCsv(ExportFile& file, std::span<const PitLine> lines) {
    file.write("line,kind,bench,elevation,hole,x,y,z\n");
    for (std::size_t number = 1; const PitLine& line : lines) {
        const std::string start = fmt::format("{},{},{},{},{:d}", number++, line.kindName(),
                                              line.bench ? std::to_string(*line.bench) : "",
                                              coordinateText(line.elevation), line.isHole());
        for (const Point& at : line.path()) {
            file.print("{},{},{},{}\n", start, coordinateText(at.x), coordinateText(at.y),
                       coordinateText(at.z));
        }
    }
}

void writeMeshObj(ExportFile& file, const TriangleMesh& mesh) {
    file.write("# Pitwright: x east, y north, z up\no pit_shell\n");
    for (const Point& at : mesh.points) {
        file.print("v {} {} {}\n", coordinateText(at.x), coordinateText(at.y),
                   coordinateText(at.z));
    }
    for (const auto& [a, b, c] : mesh.triangles) {
        file.print("f {} {} {}\n", a + 1, b + 1, c + 1);
    }
}

void writeMeshPly(ExportFile& file, const TriangleMesh& mesh) {
    file.print("ply\nformat binary_{}_endian 1.0\ncomment Pitwright: x east, y north, z up\n"
               "element vertex {}\nproperty double x\nproperty double y\nproperty double z\n"
               "element face {}\nproperty list uchar int vertex_indices\nend_header\n",
               std::endian::native == std::endian::little ? "little" : "big", mesh.points.size(),
               mesh.triangles.size());
    for (const Point& point : mesh.points) {
        file.put(point);
    }
    for (const auto& triangle : mesh.triangles) {
        file.put(std::uint8_t{3});
        file.put(triangle);
    }
}

} // namespace pitwright
