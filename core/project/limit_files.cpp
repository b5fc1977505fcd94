#include "core/project/limit_files.h"

#include "core/io/surface_reader.h"

namespace pitwright {

std::vector<LimitArea> readLimits(const std::filesystem::path& file, LimitArea::Kind kind,
                                  std::optional<double> cost) {
    const std::vector<Polygon> polygons = kind == LimitArea::Kind::obstacle
                                              ? std::vector<Polygon>{readPolygon(file)}
                                              : readPolygons(file);
    std::vector<LimitArea> areas;
    for (const Polygon& polygon : polygons) {
        const bool isHole =
            kind == LimitArea::Kind::lease &&
            std::ranges::any_of(polygons, [&](const Polygon& other) {
                return other != polygon && std::ranges::all_of(polygon, [&](Point corner) {
                           return encloses(other, corner);
                       });
            });
        areas.push_back({file.stem().string() +
                             (polygons.size() > 1 ? " " + std::to_string(areas.size() + 1) : ""),
                         isHole ? LimitArea::Kind::keepOut : kind, polygon, cost});
    }
    return areas;
}

} // namespace pitwright
