#pragma once

#include "core/economics/valuation.h"

#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace pitwright {

/// Of rock as it lies. A process and a product have none in rock that yields nothing by them.
struct RockCutoff {
    std::string rock; ///< Empty where the model has no rock types.
    std::string process;
    /// Empty for a cut-off in net smelter return, which counts every product.
    std::optional<std::size_t> product;
    double breakEven = 0;
    double marginal = 0;
    /// The process's own, which holds where it is higher.
    std::optional<double> leastGrade;
};

/// Finding them reads every row, and every pit of one valuation asks for the same ones.
struct RockCutoffMemo {
    std::once_flag once;
    std::vector<RockCutoff> cutoffs;
};

/// As Valuation::cutoffs, within each rock type. Where a figure varies within one, as with depth,
/// it is the median of the rows' own cut-offs.
const std::vector<RockCutoff>& cutoffsByRock(const Valuation& valuation);

} // namespace pitwright
