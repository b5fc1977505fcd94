#pragma once

#include "core/selection/anchored_problem.h"

namespace pitwright {

/// The iteration that Algorithms I, II and III share: find the best closure of the arcs that are
/// tight, or nearly, and raise it.
///
/// No flow crosses a best closure's boundary, so raising it slackens no arc that carries any. The
/// flow, or b-matching, of one iteration is therefore kept as the start of the next.
class Climber {
public:
    /// `arcs` are sorted by tail.
    Climber(const AnchoredProblem& problem, std::span<const DifferenceArc> arcs,
            const SelectionOptions& options, const Progress& progress);

    /// Finds the smallest best closure of the arcs with slack under `beta`, and says whether it
    /// holds anything. A larger one would never be empty. False, too, if cancelled.
    bool findClosure(std::span<const Amount> values, Amount beta = 1);

    /// The most that the closure can rise.
    Amount headroom() const;
    void raise(Amount step);

    const Heights& heights() const { return rise_.heights; }
    /// Empty if cancelled.
    std::optional<Rise> result() const;

private:
    const AnchoredProblem& problem_;
    std::span<const DifferenceArc> arcs_;
    const SelectionOptions& options_;
    const Progress& progress_;
    std::vector<Amount> flow_; ///< By arc.
    std::vector<bool> closure_;
    Rise rise_;
};

} // namespace pitwright
