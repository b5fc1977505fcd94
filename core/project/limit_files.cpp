#include "core/project/limit_files.h"

#include "core/io/surface_reader.h"

namespace pitwright {
namespace {

/// Plain lines do not say which are holes. By the even-odd rule, they are those inside an odd
/// number of others.
std::vector<LimitArea> leasesNestedIn(const std::vector<Polygon>& lines) {
    std::vector<std::vector<std::size_t>> around(lines.size());
    for (std::size_t inner = 0; inner < lines.size(); ++inner) {
        for (std::size_t outer = 0; outer < lines.size(); ++outer) {
            const bool isInside =
                lines[outer] != lines[inner] && encloses(lines[outer], lines[inner]);
            around[inner].insert(around[inner].end(), isInside ? 1 : 0, outer);
        }
    }
    std::vector<LimitArea> leases;
    for (std::size_t outer = 0; outer < lines.size(); ++outer) {
        if (around[outer].size() % 2 == 1) {
            continue;
        }
        leases.push_back({.kind = LimitArea::Kind::lease, .polygon = lines[outer]});
        for (std::size_t inner = 0; inner < lines.size(); ++inner) {
            if (around[inner].size() % 2 == 1 && std::ranges::binary_search(around[inner], outer)) {
                leases.back().holes.push_back(lines[inner]);
            }
        }
    }
    return leases;
}

} // namespace

std::vector<LimitArea> readLimits(const std::filesystem::path& file, LimitArea::Kind kind,
                                  std::optional<double> cost) {
    std::vector<LimitArea> areas;
    std::vector<Polygon> plainLeases;
    for (const auto& [corners, isHole] : kind == LimitArea::Kind::obstacle
                                             ? std::vector{DrawnRing{readPolygon(file)}}
                                             : readRings(file)) {
        if (!isHole.has_value() && kind == LimitArea::Kind::lease) {
            plainLeases.insert(plainLeases.end(),
                               std::ranges::count(plainLeases, corners) == 0 ? 1 : 0, corners);
        } else if (isHole.value_or(false) && !areas.empty()) {
            areas.back().holes.push_back(corners);
        } else {
            areas.push_back({"", kind, corners, cost});
        }
    }
    std::ranges::move(leasesNestedIn(plainLeases), std::back_inserter(areas));
    for (std::size_t index = 0; index < areas.size(); ++index) {
        areas[index].name =
            file.stem().string() + (areas.size() > 1 ? " " + std::to_string(index + 1) : "");
    }
    return areas;
}

} // namespace pitwright
