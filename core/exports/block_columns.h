#pragma once

#include "core/exports/exports.h"
#include "core/io/tables/row_columns.h"

namespace pitwright {

/// What an export adds to each row: pit, value and destination, and with shells, shell and
/// pushback. They refer to `subject`'s parts.
std::vector<RowColumn> blockColumnsOf(const ExportedPit& subject);

/// Says so if the pit holds rock that has no row, since sums over the rows then fall short.
void warnOfRockWithNoRow(const ExportedPit& subject, std::vector<std::string>& warnings);

} // namespace pitwright
