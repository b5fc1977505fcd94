#pragma once

#include "core/io/models/model_options.h"
#include "core/model/columns/column_names.h"
#include "core/support/progress.h"

namespace pitwright {

struct ColumnRoles {
    std::optional<ColumnTriple> centroids;
    std::optional<ColumnTriple> indices; ///< Only where there are no centroids.
    std::optional<ColumnTriple> sizes;
    std::optional<std::size_t> value;
};

/// Throws Error for a column in `options` that is not there.
ColumnRoles findRoles(const std::filesystem::path& file, const TableLayout& layout,
                      const ModelOptions& options);

/// A delimited table of centroids or indices or, given the grid's counts, a list with a row for
/// every cell.
std::optional<BlockModel> readTableModel(const std::filesystem::path& file,
                                         const ModelOptions& options, KeptColumns kept,
                                         const Progress& progress);

} // namespace pitwright
