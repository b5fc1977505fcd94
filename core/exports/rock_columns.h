#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/pipeline.h"

// The columns that the tables of shells, pushbacks and periods share.
namespace pitwright {

/// Tonnes, strip ratio and grades.
std::vector<ReserveColumn> rockColumns(const Deposit& deposit);

void addHeadings(ReportTable& table, std::span<const ReserveColumn> columns);
void addFigures(std::vector<ReportTable::Cell>& row, std::span<const ReserveColumn> columns,
                const Tally& tally);

} // namespace pitwright
