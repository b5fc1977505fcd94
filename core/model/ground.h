#pragma once

#include "core/model/block_model.h"

#include <vector>

namespace pitwright {

/// Where the rock begins and ends in each column. A column with none has both levels at 0.
struct Ground {
    std::vector<Bench> base; ///< The lowest rock.
    std::vector<Bench> top;  ///< One bench above the highest rock.

    bool isEmpty(std::size_t column) const { return top[column] == 0; }
};

/// A model that lists every cell can only mark air by a value of 0, so there the zeros at the top
/// of a column are not rock. `moneyByCell` tells them.
Ground findGround(const BlockModel& model, std::span<const double> moneyByCell);

} // namespace pitwright
