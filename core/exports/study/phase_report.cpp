#include "core/exports/study/phase_report.h"

#include "core/exports/currency.h"
#include "core/exports/metal_text.h"
#include "core/exports/rock_columns.h"
#include "core/pit/mined_shares.h"
#include "core/project/study/drawn_designs.h"

namespace pitwright {
namespace {

std::vector<ReserveColumn> rockAndMetalColumns(const Deposit& deposit) {
    std::vector<ReserveColumn> columns = rockColumns(deposit);
    std::ranges::copy(quotedMetalColumns(deposit.valuation), std::back_inserter(columns));
    return columns;
}

Tally rockOnlyIn(const Excavation& one, const Pit& other) {
    const Valuation& valuation = one.deposit->valuation;
    Tally rock;
    forEachRockPiece(valuation, one.deposit->ground, one.pit, [&](Piece piece) {
        piece.share -= shareIn(other, one.model().grid, piece.cell, piece.row);
        if (piece.share > 0) {
            addPiece(rock, valuation, piece);
        }
    });
    return rock;
}

} // namespace

ReportTable phaseTable(const FixedPhases& fixed) {
    const std::vector<ReserveColumn> columns = rockAndMetalColumns(*fixed.deposit);
    ReportTable table{"Phases", {{"Phase"}}, {}, true};
    addHeadings(table, columns);
    table.columns.push_back(moneyColumn("Value"));
    const auto addRow = [&](const std::string& name, const Tally& rock, double value) {
        addFigures(table.rows.emplace_back(1, name), columns, rock);
        table.rows.back().emplace_back(value);
    };
    for (std::size_t phase = 0; phase < fixed.names.size(); ++phase) {
        addRow(fixed.names[phase], fixed.rockOf(phase), fixed.valueOf(phase));
    }
    addRow("Total", fixed.shells().list.back().total, fixed.shells().list.back().value);
    return table;
}

AgainstOptimum::AgainstOptimum(const Excavation& pit, const Excavation& optimum)
    : added(rockOnlyIn(pit, optimum.pit)), left(rockOnlyIn(optimum, pit.pit)) {}

ReportTable comparisonTable(const Excavation& pit, const Excavation& optimum) {
    return comparisonTable(pit, optimum, AgainstOptimum(pit, optimum));
}

ReportTable comparisonTable(const Excavation& pit, const Excavation& optimum,
                            const AgainstOptimum& rock) {
    const std::vector<ReserveColumn> columns = rockAndMetalColumns(*pit.deposit);
    const std::string standard = drawnDesignsOf(pit) != nullptr ? "shell" : "optimum";
    ReportTable table{"Against the " + standard, {{"Rock"}}, {}, true, {0}};
    addHeadings(table, columns);
    table.columns.insert(table.columns.end(),
                         {moneyColumn("Value"), {"Of the " + standard + ", %", 2}});
    const auto addRow = [&](const std::string& name, const Tally& tally, double sign,
                            double value) {
        std::vector<ReportTable::Cell>& row = table.rows.emplace_back(1, name);
        addFigures(row, columns, tally);
        for (std::size_t index = 0; index < columns.size(); ++index) {
            const bool isAmount = columns[index].decimals == 0;
            if (double* number = std::get_if<double>(&row[index + 1]);
                number != nullptr && isAmount && *number != 0) {
                *number *= sign;
            }
        }
        row.emplace_back(value);
        row.emplace_back();
        if (optimum.value > 0) {
            row.back() = 100 * value / optimum.value;
        }
    };
    addRow(optimum.title, optimum.reserves().total, 1, optimum.value);
    addRow("Left in the ground", rock.left, -1, 0 - rock.left.value());
    addRow("Taken beyond it", rock.added, 1, rock.added.value());
    double obstacles = 0;
    for (const auto& [excavation, sign] : {std::pair{&optimum, 1}, {&pit, -1}}) {
        for (const PitResult::Obstacle& obstacle : excavation->obstacles) {
            obstacles += obstacle.isMoved ? sign * obstacle.cost : 0;
        }
    }
    if (obstacles != 0) {
        addRow("Obstacles", {}, 1, obstacles);
    }
    addRow(pit.title, pit.reserves().total, 1, pit.value);
    return table;
}

} // namespace pitwright
