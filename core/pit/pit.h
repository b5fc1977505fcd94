#pragma once

#include "core/closure/closure.h"
#include "core/model/block_model.h"

#include <vector>

namespace pitwright {

/// The cells to be mined, air included.
struct Pit {
    std::vector<Bench> floors; ///< By column: the lowest bench taken, or nz if none is.

    /// By cell, and only under a file's own precedence, which may leave a block above the floor.
    std::vector<bool> chosen;

    Amount value = 0;
    Verdict verdict{"the pit has not been checked"};

    bool takes(const Grid& grid, std::size_t column, int z) const {
        return z >= floors[column] && (chosen.empty() || chosen[grid.cell(column, z)]);
    }

    /// True for the file's blocks in the pit.
    bool mines(const BlockModel& model, std::size_t column, int z) const {
        return takes(model.grid, column, z) && model.isListed(model.grid.cell(column, z));
    }
};

} // namespace pitwright
