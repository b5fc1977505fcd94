#pragma once

#include "core/economics/valuation.h"

namespace pitwright {

struct BreakdownLine {
    std::string label;
    std::string unit; ///< Empty for money.
    bool isMoney = false;
    std::vector<std::optional<double>> byDestination; ///< Empty where the line does not apply.
};

/// What one row would be worth at each destination, and why.
struct Breakdown {
    std::vector<std::string> destinations; ///< "Waste" first.
    std::size_t chosen = 0;
    /// Costs are negative. The last is the value, to which the other lines of money sum.
    std::vector<BreakdownLine> lines;
    /// By destination: why it may not take the row; or empty.
    std::vector<std::string> refusals;
};

/// With a value column, only the tonnes and the value, at the chosen destination.
Breakdown breakdownOf(const Valuation& valuation, std::size_t row);

} // namespace pitwright
