#pragma once

#include "core/closure/maximum_closure.h"
#include "core/economics/economics.h"
#include "core/slopes/slopes.h"

namespace pitwright {

/// The settings that a pit depends on.
struct Scenario {
    std::string name = "Base";
    Slopes slopes;
    Economics economics;
    Extreme extreme = Extreme::smallest;

    // These change how the pit is found, not which it is, and are not saved.
    ClosureMethod closure = ClosureMethod::pseudoflow;
    bool auditsSlopes = true;

    bool operator==(const Scenario&) const = default;
};

} // namespace pitwright
