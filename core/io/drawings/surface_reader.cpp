#include "core/io/drawings/surface_reader.h"

#include "core/io/drawings/boundaries.h"
#include "core/io/drawings/chosen_layers.h"
#include "core/io/drawings/ground_reader.h"

namespace pitwright {

TriangleMesh readSurface(const std::filesystem::path& file, BlockModel& model) {
    return readGround(file, {}, model);
}

std::vector<DrawnRing> readRings(const std::filesystem::path& file) {
    const Boundaries found = boundariesOf(readLayeredDrawing(file), {}, file);
    std::vector<DrawnRing> rings;
    for (const RingedArea& area : found.filled) {
        for (const Polygon& ring : area) {
            rings.push_back({ring, &ring != area.data()});
        }
    }
    for (const Polygon& ring : found.rings) {
        rings.push_back({ring});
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

} // namespace pitwright
