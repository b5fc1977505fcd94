#pragma once

#include "core/io/models/model_options.h"
#include "core/support/progress.h"

namespace pitwright {

bool isTableFile(const std::filesystem::path& file);

/// Reads a block model in any format. Throws Error, naming the file and, where one is to blame, the
/// line. Empty if cancelled.
std::optional<BlockModel> readModel(const std::filesystem::path& file, const ModelOptions& options,
                                    KeptColumns kept = KeptColumns::all,
                                    const Progress& progress = {});

/// Throws Error unless the table's file is still as it was read.
void requireUnchanged(const BlockModel& model);

} // namespace pitwright
