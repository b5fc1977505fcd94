#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/study/reserve_statement.h"

namespace pitwright {

/// What a statement rests on, and who must sign it.
ReportTable statementNotes(const ReserveStatement& statement, const Project& project);

/// What should stop it from being signed as it stands, besides the pit's own doubts.
std::vector<std::string> warningsAbout(const ReserveStatement& statement);

} // namespace pitwright
