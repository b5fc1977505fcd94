#include "core/economics/smelter_return.h"
#include "core/exports/excavation_exports.h"
#include "core/pit/mined_shares.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {

std::vector<RowColumn> blockColumnsOf(const SharedExcavation& excavation) {
    const Deposit& deposit = *excavation->deposit;
    const BlockModel& model = deposit.model();
    // Rows that were skipped as strays, or that lie above the topography, have no cell.
    const auto byPlace = [&excavation](double unplaced, auto numberAt) {
        return [excavation, unplaced, numberAt](std::size_t row) -> double {
            const Grid& grid = excavation->model().grid;
            const std::size_t cell = excavation->model().cellOf(row);
            const std::size_t layer = grid.columnCount();
            return cell == BlockModel::none
                       ? unplaced
                       : numberAt(row, cell % layer, static_cast<int>(cell / layer));
        };
    };
    std::vector<std::string> destinations = deposit.valuation.destinations();
    const auto air = static_cast<double>(destinations.size());
    destinations.emplace_back("None");
    const auto shareAt = [&grid = model.grid, &pit = excavation->pit](std::size_t row,
                                                                      std::size_t column, int z) {
        return shareIn(pit, grid, static_cast<std::uint32_t>(grid.cell(column, z)),
                       static_cast<std::uint32_t>(row));
    };
    std::vector<RowColumn> columns{
        {.name = "pit",
         .numberAt =
             byPlace(0, [shareAt](std::size_t row, std::size_t column,
                                  int z) { return shareAt(row, column, z) >= 0.5 ? 1.0 : 0.0; }),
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
    for (const Excavation::CellNumbering& numbering : excavation->numberings) {
        const auto numberAt = [&numbering, &model](std::size_t, std::size_t column, int z) {
            return numbering.numberOf(model.grid.cell(column, z));
        };
        columns.push_back({.name = numbering.column,
                           .numberAt = byPlace(numbering.none, numberAt),
                           .isWhole = true});
    }
    if (excavation->pit.parts) {
        columns.push_back({"pit_share", byPlace(0, shareAt)});
    }
    if ((excavation->pit.parts || model.minedOut) && deposit.valuation.inputs().hasTonnes) {
        columns.push_back({"tonnes", byPlace(0, [&deposit](std::size_t row, std::size_t, int) {
                               return deposit.valuation.inputs().tonnes[row];
                           })});
    }
    if (!deposit.valuation.economics().usesValueColumn()) {
        columns.push_back({"nsr", byPlace(0, [&deposit](std::size_t row, std::size_t, int) {
                               return smelterReturnOf(deposit.valuation.inputs(), row);
                           })});
    }
    return columns;
}

void warnOfRockWithNoRow(const Excavation& excavation, std::vector<std::string>& warnings) {
    Tally fill;
    forEachPiece(excavation.model(), excavation.pit, [&](const Piece& piece) {
        if (piece.isFill()) {
            addPiece(fill, excavation.deposit->valuation, piece);
        }
    });
    if (fill.volume > 0) {
        warnings.push_back("The pit holds waste that has no row, which costs " +
                           grouped(fill.miningCost, 2) +
                           " to mine. The reserves count it, and the exported blocks cannot.");
    }
}

} // namespace pitwright
