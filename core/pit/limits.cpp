#include "core/pit/limits.h"

#include "core/model/column_cover.h"
#include "core/model/joint_cover.h"
#include "core/model/windings.h"
#include "core/pit/limit_doubts.h"
#include "core/support/text.h"

#include <cmath>
#include <set>

namespace pitwright {
namespace {

struct AreaColumns {
    /// Those wholly inside a lease, or those that any other area overlaps.
    std::vector<std::size_t> held;
    std::size_t underCrossedRings = 0;
};

/// Where a ring goes round twice, the safer reading is taken: outside a lease, and inside the rest.
AreaColumns columnsOf(const Grid& grid, const LimitArea& area) {
    const bool isLease = area.kind == LimitArea::Kind::lease;
    AreaColumns columns;
    std::vector<bool> inside(grid.columnCount());
    std::vector<bool> cut(grid.columnCount());
    for (const Polygon& ring : area.rings()) {
        const std::vector<int> windings = windingsOf(grid, ring);
        const std::vector<bool> cutByRing = columnsCut(grid, ring);
        int least = 0;
        int greatest = 0;
        std::size_t enclosed = 0;
        for (std::size_t column = 0; column < windings.size(); ++column) {
            const int winding = windings[column];
            inside[column] = inside[column] != (isLease ? winding % 2 != 0 : winding != 0);
            cut[column] = cut[column] || cutByRing[column];
            // A sliver that rounding has turned inside out holds no whole column.
            if (winding != 0 && !cutByRing[column]) {
                least = std::min(least, winding);
                greatest = std::max(greatest, winding);
                ++enclosed;
            }
        }
        columns.underCrossedRings += greatest - least > 1 ? enclosed : 0;
    }
    for (std::size_t column = 0; column < inside.size(); ++column) {
        if (cut[column] ? !isLease : inside[column]) {
            columns.held.push_back(column);
        }
    }
    return columns;
}

/// As one does that reaches its hole through a slit, which is no border.
bool passesACornerTwice(const Polygon& ring) {
    std::set<std::pair<double, double>> corners;
    for (const Point& corner : ring) {
        corners.emplace(corner.x, corner.y);
    }
    return corners.size() < ring.size();
}

void requireSound(const LimitArea& area) {
    const std::string name = "the limit " + inQuotes(area.name);
    if (area.polygon.size() < 3) {
        throw Error({}, name + " needs a polygon of at least 3 corners");
    }
    const bool hasCost = area.cost >= 0.0 && area.cost <= BlockValues::maxGain;
    if (area.kind == LimitArea::Kind::obstacle ? !hasCost : area.cost.has_value()) {
        throw Error({}, name + (area.kind == LimitArea::Kind::obstacle
                                    ? " is an obstacle, and needs a cost from 0 to 1e15"
                                    : " has a cost, which only an obstacle may"));
    }
}

Charge chargeOf(const Grid& grid, const Ground& ground, double cost,
                std::span<const std::size_t> columns) {
    Charge charge{cost};
    for (const std::size_t column : columns) {
        charge.cells.push_back(
            static_cast<std::uint32_t>(grid.cell(column, ground.top[column] - 1)));
    }
    std::ranges::sort(charge.cells);
    return charge;
}

} // namespace

PlacedLimits::PlacedLimits(const BlockModel& model, const Ground& ground, const Limits& limits,
                           std::vector<std::string>& warnings) {
    if (limits == Limits{}) {
        return;
    }
    if (!model.hasPositions) {
        throw Error({model.sources.front()},
                    "limits need the blocks' positions, and there is no .blocks file beside this");
    }
    const Grid& grid = model.grid;
    const double lowest = std::ceil(
        (limits.lowestElevation.value_or(-HUGE_VAL) - grid.origin.z) / grid.blockSize.z - 1e-6);
    allowedFrom.assign(grid.columnCount(),
                       static_cast<Bench>(std::clamp<double>(lowest, 0, grid.nz)));
    std::vector<std::vector<Polygon>> leases;
    std::vector<bool> leased(grid.columnCount());
    std::vector<bool> isIdle;
    for (const LimitArea& area : limits.areas) {
        requireSound(area);
        auto [columns, underCrossedRings] = columnsOf(grid, area);
        if (underCrossedRings > 0) {
            raiseDoubt(doubtOfCrossing(grid, area, underCrossedRings), doubts, warnings);
        }
        std::erase_if(columns, [&](std::size_t column) { return ground.isEmpty(column); });
        for (const Doubt& doubt : area.doubts) {
            // A drawing is read apart from the model, so one in feet always says so.
            if (doubt.kind != Doubt::Kind::units || model.lengthUnit != LengthUnit::feet) {
                raiseDoubt(doubt, doubts, warnings);
            }
        }
        isIdle.push_back(columns.empty());
        if (area.kind == LimitArea::Kind::obstacle) {
            charges.push_back(chargeOf(grid, ground, area.cost.value_or(0), columns));
            obstacleNames.push_back(area.name);
        } else if (area.kind == LimitArea::Kind::lease) {
            leases.push_back(area.rings());
            std::ranges::for_each(columns, [&](std::size_t column) { leased[column] = true; });
        } else {
            std::ranges::for_each(
                columns, [&](std::size_t column) { allowedFrom[column] = ground.top[column]; });
        }
    }
    if (const auto doubt = doubtOfIdleLimits(limits.areas, isIdle)) {
        raiseDoubt(*doubt, doubts, warnings);
    }
    if (charges.size() > BlockValues::maxCharges) {
        throw Error({}, "there are more than " + counted(BlockValues::maxCharges, "obstacle"));
    }
    if (leases.size() > 1 || (leases.size() == 1 && passesACornerTwice(leases[0][0]))) {
        addColumnsCoveredJointly(grid, leases, leased);
        if (const auto doubt = doubtOfLeaseGaps(grid, leases, leased)) {
            raiseDoubt(*doubt, doubts, warnings);
        }
    }
    for (std::size_t column = 0; column < allowedFrom.size(); ++column) {
        allowedFrom[column] = leases.empty() || leased[column]
                                  ? std::min(allowedFrom[column], ground.top[column])
                                  : ground.top[column];
    }
}

BlockValues PlacedLimits::applyTo(const BlockValues& values) const {
    if (allowedFrom.empty()) {
        return values;
    }
    LargeArray<double> money(values.money());
    for (int z = 0, end = std::ranges::max(allowedFrom); z < end; ++z) {
        double* bench = money.data() + z * allowedFrom.size();
        for (std::size_t column = 0; column < allowedFrom.size(); ++column) {
            bench[column] = z < allowedFrom[column] ? BlockValues::forbidden : bench[column];
        }
    }
    return BlockValues(shared(std::move(money)), charges);
}

std::optional<int> benchOfContact(const Grid& grid, const Pit& pit, const Charge& obstacle) {
    std::optional<int> highest;
    for (const std::size_t top : obstacle.cells) {
        const std::size_t column = grid.columnOf(top);
        for (int z = grid.indexOf(top).z; z >= pit.floors[column] && z > highest; --z) {
            if (pit.takes(grid, column, z)) {
                highest = z;
            }
        }
    }
    return highest;
}

} // namespace pitwright
