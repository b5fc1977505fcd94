#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/excavation.h"

namespace pitwright {

/// A row for each rock type and process, with the marginal and break-even cut-off of each product
/// and of the NSR.
ReportTable cutoffTable(const Excavation& excavation, const std::string& currency);

} // namespace pitwright
