#pragma once

#include "core/model/block_model.h"

namespace pitwright {

/// True for a column that may say how much of each block is rock, by its name.
bool mayGiveRockShare(const std::string& name);

/// Makes each row count by the share of it that is rock. `choice` names a column of fractions,
/// percentages or volumes, or is "none". Without it, a volume or a TOPO column that shows blocks to
/// be part-filled is used, and another likely one is pointed out, each with a doubt. Throws Error
/// for a chosen column that holds no shares.
void applyRockShares(BlockModel& model, const std::optional<std::string>& choice);

} // namespace pitwright
