#pragma once

#include "core/model/block_model.h"

namespace pitwright {

/// Groups cells into larger ones. The rows stay as they are, as sub-blocks, so tonnes and metal are
/// conserved and no dilution is added. Throws Error unless each size is a multiple of the old one.
void reblock(BlockModel& model, Point blockSize);

/// Adds `cells` on each of the four sides, filled with waste to the height of the nearest column.
void padWithWaste(BlockModel& model, int cells);

} // namespace pitwright
