#include "core/pit/limits.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {
namespace {

/// A column on the border between two leases is in neither wholly, so it is judged by many points.
void addSharedBorders(const Grid& grid, const std::vector<const Polygon*>& leases,
                      std::vector<bool>& leased) {
    constexpr int samples = 6;
    std::vector<bool> covered(leased.size(), true);
    for (int sample = 0; sample < samples * samples; ++sample) {
        const auto offset = [](int step) { return 0.996 * (step / (samples - 1.0) - 0.5); };
        Grid shifted = grid;
        shifted.origin = grid.toWorld(offset(sample % samples), offset(sample / samples), 0);
        std::vector<bool> inAny(leased.size());
        for (const Polygon* lease : leases) {
            const std::vector<bool> inside = columnsInside(shifted, *lease);
            std::transform(inAny.begin(), inAny.end(), inside.begin(), inAny.begin(),
                           std::logical_or<>());
        }
        std::transform(covered.begin(), covered.end(), inAny.begin(), covered.begin(),
                       std::logical_and<>());
    }
    std::vector<int> cuts(leased.size());
    for (const Polygon* lease : leases) {
        const std::vector<bool> cut = columnsCut(grid, *lease);
        std::transform(cuts.begin(), cuts.end(), cut.begin(), cuts.begin(), std::plus<>());
    }
    for (std::size_t column = 0; column < leased.size(); ++column) {
        leased[column] = leased[column] || (covered[column] && cuts[column] > 1);
    }
}

/// Those wholly inside a lease, or those that any other area overlaps.
std::vector<std::size_t> columnsOf(const Grid& grid, const LimitArea& area) {
    const std::vector<bool> inside = columnsInside(grid, area.polygon);
    const std::vector<bool> cut = columnsCut(grid, area.polygon);
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < inside.size(); ++column) {
        if (cut[column] ? area.kind != LimitArea::Kind::lease : inside[column]) {
            columns.push_back(column);
        }
    }
    return columns;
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
    std::vector<const Polygon*> leases;
    std::vector<bool> leased(grid.columnCount());
    for (const LimitArea& area : limits.areas) {
        requireSound(area);
        std::vector<std::size_t> columns = columnsOf(grid, area);
        std::erase_if(columns, [&](std::size_t column) { return ground.isEmpty(column); });
        if (columns.empty()) {
            warnings.push_back(fmt::format(
                "The limit {} holds none of the model's blocks. Are they in one coordinate system?",
                inQuotes(area.name)));
        }
        if (area.kind == LimitArea::Kind::obstacle) {
            charges.push_back(chargeOf(grid, ground, area.cost.value_or(0), columns));
            obstacleNames.push_back(area.name);
        } else if (area.kind == LimitArea::Kind::lease) {
            leases.push_back(&area.polygon);
            std::ranges::for_each(columns, [&](std::size_t column) { leased[column] = true; });
        } else {
            std::ranges::for_each(
                columns, [&](std::size_t column) { allowedFrom[column] = ground.top[column]; });
        }
    }
    if (charges.size() > BlockValues::maxCharges) {
        throw Error({}, "there are more than " + counted(BlockValues::maxCharges, "obstacle"));
    }
    if (leases.size() > 1) {
        addSharedBorders(grid, leases, leased);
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
        const std::size_t column = top % grid.columnCount();
        for (int z = grid.indexOf(top).z; z >= pit.floors[column] && z > highest; --z) {
            highest = pit.takes(grid, column, z) ? z : highest;
        }
    }
    return highest;
}

} // namespace pitwright
