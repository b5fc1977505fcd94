#pragma once

#include "core/io/files/export_file.h"
#include "core/io/tables/row_columns.h"
#include "core/io/tables/table_layout.h"

namespace pitwright {

/// The model's rows, in their order, with `added` after their own columns.
///
/// A text table is copied line for line in its own dialect, so that it loads back where it came
/// from. As .csv, one that has no header or is in GSLIB's layout gets a header and commas, as do
/// models in other formats. Adds to `warnings`.
void writeRows(ExportFile& file, const BlockModel& model, const Dialect& dialect,
               const std::vector<RowColumn>& added, std::vector<std::string>& warnings);

} // namespace pitwright
