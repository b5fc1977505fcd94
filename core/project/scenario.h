#pragma once

#include "core/closure/maximum_closure.h"
#include "core/slopes/rosette.h"

#include <optional>

namespace pitwright {

/// The settings that a pit depends on.
struct Scenario {
    /// A reach that no grid is taller than: the true cone.
    static constexpr int allBenches = 1'000'000;

    /// If empty: the model's own precedence where its format has one, and otherwise 45 degrees.
    std::optional<Rosette> slope;

    /// If empty: the shortest reach that keeps the slope error under 1 degree.
    std::optional<int> benches;

    Extreme extreme = Extreme::smallest;
    ClosureMethod closure = ClosureMethod::pseudoflow;
    bool auditsSlopes = true;

    bool operator==(const Scenario&) const = default;
};

} // namespace pitwright
