#pragma once

#include "core/io/model_options.h"
#include "core/support/progress.h"

namespace pitwright {

/// A delimited table of centroids or, given the grid's counts, a list with a row for every cell.
std::optional<BlockModel> readTableModel(const std::filesystem::path& file,
                                         const ModelOptions& options, KeptColumns kept,
                                         const Progress& progress);

} // namespace pitwright
