#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/study/grade_tonnage.h"

namespace pitwright {

/// For each cut-off, a row for each group and one for them all.
ReportTable gradeTonnageTable(const GradeTonnage& inventory);
/// Tonnes and grade side by side, against the cut-off, with a line for each of the largest groups.
Figure gradeTonnageChart(const GradeTonnage& inventory, double width, double height);

} // namespace pitwright
