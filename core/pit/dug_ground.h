#pragma once

#include "core/model/cuts/part_cells.h"
#include "core/model/ground.h"
#include "core/pit/pit.h"

#include <cmath>

namespace pitwright {

/// The `levels` of a ground surface, by column and in benches, with the pit taken out of them.
inline std::vector<double> dugLevels(std::vector<double> levels, const Ground& ground,
                                     const Pit& pit) {
    for (std::size_t column = 0; column < levels.size(); ++column) {
        if (pit.parts && !pit.parts->levels.empty()) {
            levels[column] = std::fmin(levels[column], pit.parts->levels[column]);
        } else if (pit.floors[column] < ground.top[column]) {
            levels[column] =
                std::min<double>(levels[column], std::max(pit.floors[column], ground.base[column]));
        }
    }
    return levels;
}

} // namespace pitwright
