#pragma once

#include "core/model/table.h"

namespace pitwright {

/// Of the cells in a column that hold numbers. All is 0 if there are none.
struct AttributeSummary {
    std::size_t count = 0;
    double least = 0;
    double greatest = 0;
    double mean = 0;
};

AttributeSummary summarise(const Attribute& attribute);

} // namespace pitwright
