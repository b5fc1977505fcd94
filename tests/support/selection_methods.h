#pragma once

#include "core/selection/selection.h"

namespace pitwright {

/// Each method that takes a closure method, with each of them; and the others once.
inline std::vector<SelectionOptions> everySelectionMethod() {
    using enum SelectionMethod;
    std::vector<SelectionOptions> all{{automatic}, {minCostFlow}, {weightedBMatching}};
    for (const SelectionMethod method : {ascent, bipartite, scaling}) {
        for (std::size_t closure = 0; closure < closureMethodNames().size(); ++closure) {
            all.push_back({method, static_cast<ClosureMethod>(closure)});
        }
    }
    return all;
}

} // namespace pitwright
