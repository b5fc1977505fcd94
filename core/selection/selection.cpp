#include "core/selection/selection.h"

#include "core/selection/ascent.h"
#include "core/selection/bipartite_ascent.h"
#include "core/selection/dual_methods.h"
#include "core/selection/least_point.h"
#include "core/selection/selection_checker.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <bit>

namespace pitwright {
namespace {

std::optional<Rise> riseBy(const AnchoredProblem& problem, const SelectionOptions& options,
                           const Progress& progress) {
    switch (options.method) {
    case SelectionMethod::ascent:
        return ascend(problem, options, progress);
    case SelectionMethod::bipartite:
        return ascendInBipartiteForm(problem, options, progress);
    case SelectionMethod::scaling:
        return ascendByScaling(problem, options, progress);
    case SelectionMethod::minCostFlow:
        return riseByFlow(problem, SIZE_MAX, progress);
    case SelectionMethod::weightedBMatching:
        return riseByMatching(problem, progress);
    case SelectionMethod::automatic:
        break;
    }
    // The simplex is the fastest by far, and takes about as many pivots as there are arcs, but no
    // such bound is proven. The cap, and scaling behind it, keep the time within a multiple of the
    // logarithm of the bounds whatever the problem.
    const auto bits =
        static_cast<std::size_t>(std::bit_width<std::uint64_t>(problem.widestRange()));
    auto rise = riseByFlow(problem, 20 * (problem.arcs.size() + 100) * (bits + 1), progress);
    return rise || progress.cancelled() ? rise : ascendByScaling(problem, options, progress);
}

} // namespace

std::vector<std::string> selectionMethodNames() {
    return {"auto", "ascent", "bipartite", "scaling", "min-cost-flow", "weighted-b-matching"};
}

void SelectionProblem::requireValid() const {
    if (lower.size() != values.size() || upper.size() != values.size()) {
        throw Error({}, fmt::format("there are {} values, {} lower bounds and {} upper bounds",
                                    values.size(), lower.size(), upper.size()));
    }
    const auto requireModest = [](WideInteger number) {
        if (number > largest || number < -largest) {
            throw Error({}, "the numbers would overflow: each bound and limit, and the sum of the "
                            "values' sizes, must be within 2^60");
        }
    };
    WideInteger sizes = 0;
    for (std::size_t vertex = 0; vertex < values.size(); ++vertex) {
        sizes += values[vertex] < 0 ? -WideInteger{values[vertex]} : values[vertex];
        requireModest(lower[vertex]);
        requireModest(upper[vertex]);
    }
    requireModest(sizes);
    for (const DifferenceArc& arc : arcs) {
        requireInRange({arc.tail, arc.head}, values.size());
        requireModest(arc.limit);
    }
}

std::string Conflict::describe(const SelectionProblem& problem) const {
    std::vector<std::string> parts;
    if (throughBounds) {
        parts.push_back(fmt::format("x[{}] >= {}", from, problem.lower[from]));
    }
    for (const std::size_t index : arcs) {
        const DifferenceArc& arc = problem.arcs[index];
        parts.push_back(fmt::format("x[{}] - x[{}] <= {}", arc.tail, arc.head, arc.limit));
    }
    if (throughBounds) {
        parts.push_back(fmt::format("x[{}] <= {}", to, problem.upper[to]));
    }
    return "this cycle of constraints cannot all hold: " + joined(parts, ", ");
}

std::optional<Selection> solveSelection(const SelectionProblem& problem,
                                        const SelectionOptions& options, const Progress& progress) {
    problem.requireValid();
    Selection selection = leastFeasiblePoint(problem);
    if (selection.conflict) {
        return selection;
    }
    const AnchoredProblem anchored(problem, selection.x);
    const auto rise = riseBy(anchored, options, progress);
    if (!rise) {
        return std::nullopt;
    }
    selection.x = anchored.pointAt(rise->heights);
    selection.iterations = rise->iterations;
    selection.phases = rise->phases;
    WideInteger value = 0;
    for (std::size_t vertex = 0; vertex < selection.x.size(); ++vertex) {
        value += WideInteger{problem.values[vertex]} * selection.x[vertex];
    }
    selection.value = narrowed(value, "the best value");
    selection.verdict = checkSelection(problem, selection.x);
    return selection;
}

} // namespace pitwright
