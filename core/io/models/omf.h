#pragma once

#include "core/io/models/model_options.h"
#include "core/support/progress.h"

namespace pitwright {

/// A block model in version 1 of the Open Mining Format, with its numbers, text and categories on
/// cells. Throws Error for one that is tilted or unevenly spaced.
std::optional<BlockModel> readOmf(const std::filesystem::path& file, const ModelOptions& options,
                                  KeptColumns kept, const Progress& progress);

} // namespace pitwright
