#include "core/io/drawings/surpac_writer.h"

#include "core/io/files/safe_text.h"

#include <unordered_map>

namespace pitwright {
namespace {

constexpr std::string_view stringsStart =
    "pit,,Pitwright,\r\n0, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000\r\n";
constexpr std::string_view segmentEnd = "0, 0.000, 0.000, 0.000,\r\n";
constexpr std::string_view stringsEnd = "0, 0.000, 0.000, 0.000, END\r\n";

void writeRecord(ExportFile& file, int string, const Point& point, std::string_view descriptions) {
    file.print("{}, {}, {}, {},{}\r\n", string, coordinateText(point.y), coordinateText(point.x),
               coordinateText(point.z), descriptions);
}

/// By triangle: the one across the side that starts at each corner.
std::vector<std::array<std::uint32_t, 3>> neighboursIn(const TriangleMesh& mesh) {
    const auto keyOf = [](std::uint64_t from, std::uint64_t to) { return from << 32 | to; };
    std::vector neighbours(mesh.triangles.size(),
                           std::array{BlockModel::none, BlockModel::none, BlockModel::none});
    std::unordered_map<std::uint64_t, std::pair<std::uint32_t, std::size_t>> unmatched;
    for (std::uint32_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        for (std::size_t side = 0; side < 3; ++side) {
            const std::uint32_t from = mesh.triangles[triangle][side];
            const std::uint32_t to = mesh.triangles[triangle][(side + 1) % 3];
            if (const auto twin = unmatched.extract(keyOf(to, from))) {
                const auto [other, otherSide] = twin.mapped();
                neighbours[triangle][side] = other;
                neighbours[other][otherSide] = triangle;
            } else {
                unmatched[keyOf(from, to)] = {triangle, side};
            }
        }
    }
    return neighbours;
}

} // namespace

void writeLinesSurpac(ExportFile& file, std::span<const PitLine> lines) {
    file.write(stringsStart);
    for (const PitLine& line : lines) {
        const std::string descriptions = fmt::format(" {}, {}, {}", line.kindName(),
                                                     line.bench ? std::to_string(*line.bench) : "",
                                                     coordinateText(line.elevation));
        const std::vector<Point> path = line.path();
        for (std::size_t index = path.size(); index-- > 0;) {
            writeRecord(file, static_cast<int>(line.kind) + 1, path[index], descriptions);
        }
        file.write(segmentEnd);
    }
    file.write(stringsEnd);
}

void writeMeshSurpac(ExportFile& dtm, ExportFile& strings, const TriangleMesh& mesh) {
    constexpr int spotHeights = 32'000;
    strings.write(stringsStart);
    for (const Point& point : mesh.points) {
        writeRecord(strings, spotHeights, point, "");
    }
    strings.print("{}{}", segmentEnd, stringsEnd);

    dtm.print("{},\r\n{}OBJECT, 1,\r\n", strings.target().filename().string(), stringsEnd);
    const auto neighbours = neighboursIn(mesh);
    std::vector<std::size_t> numbers(mesh.triangles.size());
    for (std::uint32_t first = 0, parts = 0; first < numbers.size(); ++first) {
        if (numbers[first] != 0) {
            continue;
        }
        dtm.print("TRISOLATION, {}, neighbours=yes,validated=false,closed=no\r\n", ++parts);
        std::vector part{first};
        const auto numberOf = [&](std::uint32_t triangle) -> std::size_t {
            if (triangle != BlockModel::none && numbers[triangle] == 0) {
                part.push_back(triangle);
                numbers[triangle] = part.size();
            }
            return triangle == BlockModel::none ? 0 : numbers[triangle];
        };
        numbers[first] = 1;
        for (std::size_t done = 0; done < part.size(); ++done) {
            const auto [a, b, c] = mesh.triangles[part[done]];
            const auto beside = neighbours[part[done]];
            const std::array across{numberOf(beside[0]), numberOf(beside[1]), numberOf(beside[2])};
            dtm.print("{}, {}, {}, {}, {},\r\n", done + 1, a + 1, b + 1, c + 1,
                      fmt::join(across, ", "));
        }
    }
    dtm.write("END\r\n");
}

} // namespace pitwright
