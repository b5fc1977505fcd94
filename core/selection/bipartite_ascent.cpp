#include "core/selection/bipartite_ascent.h"

#include "core/selection/bipartite_form.h"
#include "core/selection/climber.h"

#include <bit>

namespace pitwright {
namespace {

std::optional<Rise> settled(const Climber& climber, const AnchoredProblem& problem,
                            std::span<const DifferenceArc> form) {
    auto rise = climber.result();
    if (rise) {
        settleFreeVertices(problem, form, rise->heights);
    }
    return rise;
}

} // namespace

std::optional<Rise> ascendInBipartiteForm(const AnchoredProblem& problem,
                                          const SelectionOptions& options,
                                          const Progress& progress) {
    const std::vector<DifferenceArc> form = bipartiteForm(problem, progress);
    Climber climber(problem, form, options, progress);
    while (climber.findClosure(problem.values)) {
        climber.raise(climber.headroom());
    }
    return settled(climber, problem, form);
}

std::optional<Rise> ascendByScaling(const AnchoredProblem& problem, const SelectionOptions& options,
                                    const Progress& progress) {
    const std::vector<DifferenceArc> form = bipartiteForm(problem, progress);
    std::uint64_t greatest = 1;
    for (const DifferenceArc& arc : form) {
        greatest = std::max<std::uint64_t>(greatest, arc.limit);
    }
    Climber climber(problem, form, options, progress);
    for (auto beta = static_cast<Amount>(std::bit_floor(greatest)); beta >= 1; beta /= 2) {
        while (climber.findClosure(problem.values, beta)) {
            climber.raise(beta);
        }
    }
    return settled(climber, problem, form);
}

} // namespace pitwright
