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
            const std::size_t layer = model.grid.columnCount();
            return cell == BlockModel::none
                       ? unplaced
                       : numberAt(row, cell % layer, static_cast<int>(cell / layer));
        };
    };
    std::vector<std::string> destinations = deposit.valuation.destinations();
    const auto air = static_cast<double>(destinations.size());
    destinations.emplace_back("None");
    std::vector<RowColumn> columns{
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
                     return isListedAir(deposit.valuation, deposit.ground, row, column, z)
                                ? air
                                : static_cast<double>(deposit.valuation.outcomeOf(row).destination);
                 }),
         destinations}};
    if (const ShellStudy* study = subject.shells) {
        const auto shellOf =
            byPlace(0, [study, &model](std::size_t, std::size_t column, int z) -> double {
                return study->shells().numberOfCell[model.grid.cell(column, z)];
            });
        const auto pushbackOf = [=](std::size_t row) {
            return shellOf(row) == 0 ? 0
                                     : static_cast<double>(study->pushbackOf(
                                           static_cast<std::size_t>(shellOf(row)) - 1));
        };
        columns.push_back({.name = "shell", .numberAt = shellOf, .isWhole = true});
        columns.push_back({.name = "pushback", .numberAt = pushbackOf, .isWhole = true});
    }
    if (subject.plan != nullptr) {
        const Shells& growth = subject.plan->of(subject.result.period.value().kind).growth;
        columns.push_back({.name = "period",
                           .numberAt = byPlace(
                               -1,
                               [&growth, &model](std::size_t, std::size_t column, int z) -> double {
                                   return growth.numberOfCell[model.grid.cell(column, z)] - 1;
                               }),
                           .isWhole = true});
    }
    return columns;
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
