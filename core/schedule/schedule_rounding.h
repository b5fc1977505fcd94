#pragma once

#include "core/schedule/schedule_problem.h"

namespace pitwright {

/// Takes the blocks in turn, each in the first period that has room, and none before a block that
/// it needs. `order` is a miningOrder.
std::vector<Period> fitInOrder(const ScheduleProblem& problem, std::span<const Vertex> order);

/// Makes a schedule that obeys precedence obey the limits too, by putting off the blocks that lose
/// least by it. Then moves single blocks for as long as that gains.
void settle(const ScheduleProblem& problem, const Digraph& neededBy, std::vector<Period>& periods);

} // namespace pitwright
