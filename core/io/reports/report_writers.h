#pragma once

#include "core/io/files/export_file.h"
#include "core/io/reports/report_document.h"

namespace pitwright {

/// One page that needs no other file, and holds no script.
void writeReportHtml(ExportFile& file, const ReportDocument& report);

/// Numbers keep all their digits.
void writeTableCsv(ExportFile& file, const ReportTable& table);

} // namespace pitwright
