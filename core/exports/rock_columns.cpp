#include "core/exports/rock_columns.h"

#include "core/exports/metal_text.h"

namespace pitwright {

std::vector<ReserveColumn> rockColumns(const Deposit& deposit) {
    std::vector<ReserveColumn> columns = quotedReserveColumns(deposit.valuation);
    std::erase_if(columns, [](const ReserveColumn& column) {
        return !column.key.starts_with("ore_") && !column.key.starts_with("waste_") &&
               column.key != "strip_ratio" && !column.key.ends_with("_grade");
    });
    return columns;
}

void addHeadings(ReportTable& table, std::span<const ReserveColumn> columns) {
    for (const ReserveColumn& column : columns) {
        const bool isMoney = column.key == "revenue" || column.key == "value" ||
                             column.key == "royalties" || column.key.ends_with("_cost");
        table.columns.push_back({column.heading, column.decimals, isMoney});
    }
}

void addFigures(std::vector<ReportTable::Cell>& row, std::span<const ReserveColumn> columns,
                const Tally& tally) {
    for (const ReserveColumn& column : columns) {
        if (const std::optional<double> number = column.of(tally)) {
            row.emplace_back(*number);
        } else {
            row.emplace_back();
        }
    }
}

} // namespace pitwright
