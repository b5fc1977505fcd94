#pragma once

#include "core/model/block_model.h"

namespace pitwright {

/// Throws Error, naming their lines, for sub-blocks that overlap. An overlap that coarse rounding
/// might explain is a doubt.
void requireNoOverlap(BlockModel& model);

} // namespace pitwright
