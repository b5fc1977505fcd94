#pragma once

#include "core/closure/closure.h"

namespace pitwright {

/// Proves, or refutes, that `closure` is closed, is worth what it says, is optimal by its flow, and
/// is the smallest or largest such. O(n + m), in 128-bit sums. Shares no code with any solver.
Verdict checkClosure(const Digraph& graph, std::span<const Amount> values, const Closure& closure,
                     Extreme extreme);

} // namespace pitwright
