#pragma once

#include "core/model/block_model.h"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <vector>

namespace pitwright {

/// The cells that a surface passes through, and how much of each lies above it.
struct PartCells {
    struct Part {
        std::uint32_t cell = 0;
        std::uint32_t row = BlockModel::none; ///< None for the cell's fill.
        double share = 0;                     ///< Of its rock, and above 0.

        bool operator<(const Part& other) const {
            return std::tie(cell, row) < std::tie(other.cell, other.row);
        }
    };

    std::vector<bool> isCut; ///< By cell.
    std::vector<Part> parts; ///< In order.
    /// By column: the mean level, in benches, of what is left. NaN where nothing is taken.
    std::vector<float> levels;

    /// In a cell that is cut.
    double shareOf(std::uint32_t cell, std::uint32_t row) const {
        const auto found = std::lower_bound(parts.begin(), parts.end(), Part{cell, row});
        return found != parts.end() && found->cell == cell && found->row == row ? found->share : 0;
    }
};

} // namespace pitwright
