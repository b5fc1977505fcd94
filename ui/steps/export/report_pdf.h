#pragma once

#include "core/io/reports/report_document.h"

namespace pitwright {

/// A4 pages, with the figures as vectors. Any thread may call it.
std::string pdfOf(const ReportDocument& report);

} // namespace pitwright
