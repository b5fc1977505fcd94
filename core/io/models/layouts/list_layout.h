#pragma once

#include "core/io/models/model_options.h"

namespace pitwright {

/// Places rows that have no known coordinates, one for every cell of the grid in `hints`. Columns
/// that turn out to give positions are obeyed, and an order that looks wrong is a doubt. Throws
/// Error unless there are as many rows as cells, or a GSLIB file's realisation is chosen.
void layOutList(BlockModel& model, const ModelOptions& options, const GridHints& hints,
                const TableLayout& layout);

} // namespace pitwright
