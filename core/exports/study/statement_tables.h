#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/study/reserve_statement.h"

namespace pitwright {

/// "Mineral reserve statement", or "Mineral inventory".
std::string titleOf(const ReserveStatement& statement);

/// The ore by process and category; and with classes, the Inferred rock in the pit and the
/// resources. They are rounded so that their rows add up.
std::vector<ReportTable> statementTables(const ReserveStatement& statement, int figures);

} // namespace pitwright
