#include "core/selection/ascent.h"

#include "core/selection/climber.h"

#include <algorithm>

namespace pitwright {

std::optional<Rise> ascend(const AnchoredProblem& problem, const SelectionOptions& options,
                           const Progress& progress) {
    // The thesis strikes out a vertex at its upper bound, with all that need it. Here its arc to
    // the anchor turns tight, and the anchor costs more than everything could gain.
    std::vector<Amount> values = problem.values;
    values.back() = -amountLimit;
    const auto fromAnchor =
        std::ranges::lower_bound(problem.arcs, problem.anchor(), {}, &DifferenceArc::tail);

    Climber climber(problem, {problem.arcs.begin(), fromAnchor}, options, progress);
    while (climber.findClosure(values)) {
        climber.raise(climber.headroom());
    }
    return climber.result();
}

} // namespace pitwright
