#include "core/pit/limit_doubts.h"

#include "core/model/joint_cover.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <set>

namespace pitwright {
std::optional<Doubt> doubtOfIdleLimits(std::span<const LimitArea> areas,
                                       const std::vector<bool>& isIdle) {
    std::set<std::pair<LimitArea::Kind, std::optional<std::string>>> drawingsInPlace;
    for (std::size_t index = 0; index < areas.size(); ++index) {
        if (!isIdle[index] && areas[index].drawing) {
            drawingsInPlace.emplace(areas[index].kind, areas[index].drawing);
        }
    }
    std::vector<std::string> names;
    for (std::size_t index = 0; index < areas.size(); ++index) {
        const LimitArea& area = areas[index];
        if (isIdle[index] && !drawingsInPlace.contains({area.kind, area.drawing})) {
            names.push_back(inQuotes(area.name));
        }
    }
    if (names.empty()) {
        return std::nullopt;
    }
    const std::string subject = names.size() == 1
                                    ? "The limit " + names.front() + " holds"
                                    : fmt::format("The limit {} and {} hold", names.front(),
                                                  counted(names.size() - 1, "other"));
    return Doubt{Doubt::Kind::idleLimit,
                 {},
                 subject + " none of the model's blocks. Are they in one coordinate system?",
                 Doubt::Size::of(names.size(), Doubt::Unit::entities),
                 "limits.areas"};
}

Doubt doubtOfCrossing(const Grid& grid, const LimitArea& area, std::size_t columns) {
    return {Doubt::Kind::crossedRing,
            {},
            fmt::format("The limit {} crosses itself. Are its corners in order? What it goes round "
                        "twice is {}.",
                        inQuotes(area.name),
                        area.kind == LimitArea::Kind::lease ? "outside it" : "inside it"),
            {double(columns) * grid.blockSize.x * grid.blockSize.y, Doubt::Unit::area},
            "limits.areas"};
}

std::optional<Doubt> doubtOfLeaseGaps(const Grid& grid,
                                      const std::vector<std::vector<Polygon>>& leases,
                                      const std::vector<bool>& leased) {
    constexpr double sliver = 0.1;
    std::vector<bool> nearly = leased;
    addColumnsCoveredJointly(grid, leases, nearly, sliver);
    const auto isNearlyLeased = [&](int x, int y) {
        return grid.hasColumn(x, y) && nearly[grid.column(x, y)];
    };
    std::vector<CellIndex> gaps;
    for (std::size_t column = 0; column < leased.size(); ++column) {
        const auto [x, y, z] = grid.indexOf(column);
        // One on the outer border has a neighbour that is outside.
        if (nearly[column] && !leased[column] && isNearlyLeased(x - 1, y) &&
            isNearlyLeased(x + 1, y) && isNearlyLeased(x, y - 1) && isNearlyLeased(x, y + 1)) {
            gaps.push_back({x, y, z});
        }
    }
    if (gaps.empty()) {
        return std::nullopt;
    }
    const Point place = grid.centre(gaps.front());
    return Doubt{Doubt::Kind::leaseGap,
                 {},
                 fmt::format("The leases leave a narrow gap near {:.0f}, {:.0f}, so {} may not be "
                             "mined. If they are meant to meet, "
                             "join them in the drawing.",
                             place.x, place.y, counted(gaps.size(), "column")),
                 {double(gaps.size()) * grid.blockSize.x * grid.blockSize.y, Doubt::Unit::area},
                 "limits.areas"};
}

} // namespace pitwright
