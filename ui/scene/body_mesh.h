#pragma once

#include "ui/scene/block_mesh.h"

namespace pitwright {

/// One smooth skin round the chosen parts. It follows sub-blocks to a quarter of a cell, and is
/// coarser where the body is very large or very ragged.
Mesh skinOf(const Grid& grid, const BlockParts& parts, bool hasSubBlocks,
            const ChoosesPart& chooses, Colour colour);

} // namespace pitwright
