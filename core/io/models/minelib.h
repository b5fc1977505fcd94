#pragma once

#include "core/io/models/model_options.h"
#include "core/support/progress.h"

namespace pitwright {

/// A MineLib problem (Espinoza, Goycoolea, Moreno and Newman, 2013): values from its .upit or
/// .cpit, with positions from the .blocks and precedence from the .prec, where they lie beside it.
/// `file` may be any of them.
std::optional<BlockModel> readMineLib(const std::filesystem::path& file,
                                      const ModelOptions& options, KeptColumns kept,
                                      const Progress& progress);

/// The id of a MineLib block; for any other model, the row itself, from 0.
std::size_t blockNumberOf(const BlockModel& model, std::size_t row);

} // namespace pitwright
