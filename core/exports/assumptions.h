#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/project.h"

namespace pitwright {

/// Every setting of the current scenario and of the import. They are taken from the
/// declarations, so that none can be left out.
ReportTable assumptionsOf(const Project& project, const std::vector<std::string>& unusedSections);

/// Two columns, with no headings.
ReportTable factsTable(std::string title);

} // namespace pitwright
