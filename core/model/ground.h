#pragma once

#include "core/model/block_model.h"

#include <functional>

namespace pitwright {

/// Where the rock begins and ends in each column. A column with none has both levels at 0.
struct Ground {
    std::vector<Bench> base; ///< The lowest rock.
    std::vector<Bench> top;  ///< One bench above the highest rock.

    /// By row, or empty: whether the file says that it is air, by its weight or its rock type.
    std::vector<bool> airRows;

    bool isAirRow(std::size_t row) const { return !airRows.empty() && airRows[row]; }
    bool isEmpty(std::size_t column) const { return top[column] == 0; }
};

/// A model that lists its air can only mark it by a value of 0, so in a column that is listed up to
/// the grid's top, the cells there that are worthless are not rock.
Ground findGround(const BlockModel& model,
                  const std::function<bool(std::size_t cell)>& isWorthless);

} // namespace pitwright
