#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/study/reconciliation.h"

namespace pitwright {

/// The earlier ore, the change for each cause, and today's.
ReportTable reconciliationTable(const Reconciliation& change);
/// The same as a waterfall, of the first product's metal, or with none of the tonnes.
Figure reconciliationChart(const Reconciliation& change, double width, double height);

} // namespace pitwright
