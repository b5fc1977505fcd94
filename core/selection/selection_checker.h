#pragma once

#include "core/selection/selection.h"

namespace pitwright {

/// Proves, or refutes, that `x` is feasible and optimal. It is optimal when no set of vertices
/// gains by moving one step up or down together, which is one closure problem; checkClosure
/// confirms that answer in turn.
Verdict checkSelection(const SelectionProblem& problem, std::span<const Amount> x);

} // namespace pitwright
