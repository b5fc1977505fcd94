#include "core/width/digging_order.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pitwright {
namespace {

/// By column: when the front reaches it, in quarters of a cell. Whole numbers keep the last digits
/// of a sine from deciding a tie.
std::vector<int> arrivalsOfFront(const PitCells& cells, std::optional<Degrees> azimuth) {
    const Grid& grid = cells.site().grid();
    const CellIndex centre = grid.indexOf(cells.richestColumn());
    const double unit = std::min(grid.blockSize.x, grid.blockSize.y) / 4;
    const double turn = (azimuth.value_or(grid.rotation) - grid.rotation).radians();
    std::vector<int> arrivals(grid.columnCount());
    for (int y = 0; y < grid.ny; ++y) {
        for (int x = 0; x < grid.nx; ++x) {
            const double alongX = (x - centre.x) * grid.blockSize.x;
            const double alongY = (y - centre.y) * grid.blockSize.y;
            const double distance = azimuth ? alongX * std::sin(turn) + alongY * std::cos(turn)
                                            : std::hypot(alongX, alongY);
            arrivals[grid.column(x, y)] =
                static_cast<int>(std::clamp(std::round(distance / unit), -1e9, 1e9));
        }
    }
    return arrivals;
}

std::vector<std::uint32_t> fromTheTopDown(const PitCells& cells) {
    std::vector<std::uint32_t> order(cells.all().size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::uint32_t number) { return cells.all()[number].z; });
    return order;
}

} // namespace

PitCells::PitCells(const WidthSite& site, std::span<const Floors> shells, const BlockValues& values,
                   std::span<const float> tonnes)
    : site_(site), floors_(deeperOf(shells.back(), site.freeAir())), first_(floors_.size()) {
    const Grid& grid = site.grid();
    double richest = -HUGE_VAL;
    for (std::size_t column = 0; column < floors_.size(); ++column) {
        first_[column] = cells_.size();
        std::size_t shell = shells.size() - 1;
        double worth = 0;
        for (int z = floors_[column]; z < site.freeAir()[column]; ++z) {
            while (shell > 0 && shells[shell - 1][column] <= z) {
                --shell;
            }
            const std::size_t cell = grid.cell(column, z);
            cells_.push_back({static_cast<std::uint32_t>(column), static_cast<Bench>(z),
                              static_cast<std::uint16_t>(shell), tonnes[cell], values[cell] > 0});
            worth += values.money()[cell];
        }
        if (cells_.size() > first_[column] && worth > richest) {
            richest = worth;
            richestColumn_ = column;
        }
    }
}

double PitCells::tonnesBetween(const Floors& inner, const Floors& outer) const {
    double tonnes = 0;
    for (const Cell& cell : cells_) {
        tonnes += outer[cell.column] <= cell.z && cell.z < inner[cell.column] ? cell.tonnes : 0;
    }
    return tonnes;
}

DiggingOrder::DiggingOrder(const PitCells& cells, std::optional<Degrees> azimuth, Sequence sequence)
    : cells_(cells), order_(fromTheTopDown(cells)) {
    const WidthSite& site = cells.site();
    const std::vector<PitCells::Cell>& all = cells.all();
    const auto groupOf = [&](std::size_t number) {
        return sequence == Sequence::shellByShell ? all[number].shell : 0;
    };
    // Calls visit(need) for those that `matters`, among the cells of its own group.
    const auto forEachNeed = [&](std::size_t number, auto matters, auto visit) {
        CellIndex index = site.grid().indexOf(all[number].column);
        index.z = all[number].z;
        site.walls().forEachNeedThat(
            index,
            [&](std::size_t column, int z) {
                return cells.holds(column, z) && matters(cells.numberOf(column, z)) &&
                       groupOf(cells.numberOf(column, z)) == groupOf(number);
            },
            [&](std::size_t column, int z) { visit(cells.numberOf(column, z)); });
    };

    const std::vector<int> arrivals = arrivalsOfFront(cells, azimuth);
    std::vector<int> reached(all.size());
    for (std::size_t place = 0; place < order_.size() && !site.progress().cancelled(); ++place) {
        const std::uint32_t number = order_[place];
        int& own = reached[number];
        own = arrivals[all[number].column];
        forEachNeed(
            number, [&](std::size_t need) { return reached[need] > own; },
            [&](std::size_t need) { own = reached[need]; });
    }
    std::vector dug(all.size(), std::numeric_limits<int>::max());
    for (std::size_t place = order_.size(); place-- > 0 && !site.progress().cancelled();) {
        const std::uint32_t number = order_[place];
        int& own = dug[number];
        if (all[number].isOre) {
            own = std::min(own, reached[number]);
        }
        forEachNeed(
            number, [&](std::size_t need) { return dug[need] > own; },
            [&](std::size_t need) { dug[need] = own; });
    }
    std::ranges::stable_sort(
        order_, {}, [&](std::uint32_t number) { return std::pair(groupOf(number), dug[number]); });
}

Floors DiggingOrder::next(const Floors& before, double tonnes) const {
    Floors floors = before;
    for (const std::uint32_t number : order_) {
        const PitCells::Cell& cell = cells_.all()[number];
        if (cell.z < floors[cell.column]) {
            if (tonnes < cell.tonnes / 2) {
                break;
            }
            tonnes -= cell.tonnes;
            floors[cell.column] = cell.z;
        }
    }
    return floors;
}

} // namespace pitwright
