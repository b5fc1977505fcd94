#include "core/exports/block_columns.h"

#include "core/support/text.h"

#include <cmath>

namespace pitwright {

std::vector<RowColumn> blockColumnsOf(const ExportedPit& subject) {
    const Deposit& deposit = subject.deposit;
    const BlockModel& model = deposit.model();
    // Rows that were skipped as strays, or that lie above the topography, have no cell.
    const auto byPlace = [&model](double unplaced, auto numberAt) {
        return [=, &model](std::size_t row) -> double {
            const std::size_t cell = model.cellOf(row);
            const std::size_t columns = model.grid.columnCount();
            return cell == BlockModel::none
                       ? unplaced
                       : numberAt(row, cell % columns, static_cast<int>(cell / columns));
        };
    };
    std::vector<std::string> destinations = deposit.valuation.destinations();
    const auto air = static_cast<double>(destinations.size());
    destinations.emplace_back("None");
    return {
        {.name = "pit",
         .numberAt =
             byPlace(0,
                     [&model, &pit = subject.result.pit](std::size_t, std::size_t column, int z) {
                         return pit.takes(model.grid, column, z) ? 1.0 : 0.0;
                     }),
         .isWhole = true},
        {"value", byPlace(0, [&deposit](std::size_t row, std::size_t,
                                        int) { return deposit.valuation.outcomeOf(row).value(); })},
        {"destination",
         byPlace(air,
                 [&deposit, air](std::size_t row, std::size_t column, int z) {
                     const RowOutcome outcome = deposit.valuation.outcomeOf(row);
                     return z >= deposit.ground.top[column] && outcome.value() == 0
                                ? air
                                : static_cast<double>(outcome.destination);
                 }),
         destinations}};
}

void warnOfRockWithNoRow(const ExportedPit& subject, std::vector<std::string>& warnings) {
    Tally fill;
    subject.result.pit.forEachFilledCell(subject.deposit.model(), [&](std::size_t cell, int) {
        fill.addFill(subject.deposit.valuation, cell);
    });
    if (fill.volume > 0) {
        warnings.push_back("The pit holds waste that has no row, which costs " +
                           grouped(fill.miningCost, 2) +
                           " to mine. The reserves count it, and the exported blocks cannot.");
    }
}

} // namespace pitwright
