#pragma once

#include "core/io/reports/report_document.h"

namespace pitwright {

/// A row for each: whether it is open or accepted, what to check, its size and its setting.
ReportTable doubtTable(std::span<const Doubt> doubts);

} // namespace pitwright
