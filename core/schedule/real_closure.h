#pragma once

#include "core/closure/closure.h"
#include "core/support/progress.h"

#include <optional>

namespace pitwright {

struct RealClosure {
    std::vector<bool> chosen;
    /// No closure is worth more, whatever was lost in rounding.
    double bound = 0;
};

/// The smallest maximum closure of real weights, good to about 15 digits of their sum. It is
/// checked. Empty if cancelled.
std::optional<RealClosure> realClosure(const Digraph& graph, std::span<const double> weights,
                                       const Progress& progress);

} // namespace pitwright
