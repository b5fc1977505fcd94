#pragma once

#include "core/schedule/schedule_problem.h"

#include <optional>

namespace pitwright {

/// By pushback, and then by bench from the top of the grid: its rock, in the order of mining.
using PushbackBenches = std::vector<std::vector<std::vector<Vertex>>>;

/// Mines each pushback bench by bench. One may work a bench only when those before it have finished
/// that bench and `lead` more, and it follows them as closely as that allows. In a period it works
/// at most `benchesPerPeriod`. A period ends at the first block that does not fit. Whatever else a
/// block needs, such as an obstacle's removal, comes just before it.
std::vector<Period> schedulePushbacks(const ScheduleProblem& problem,
                                      const PushbackBenches& pushbacks, int lead,
                                      std::optional<int> benchesPerPeriod);

/// The least lead of the greatest value.
int bestLead(const ScheduleProblem& problem, const PushbackBenches& pushbacks,
             std::optional<int> benchesPerPeriod);

} // namespace pitwright
