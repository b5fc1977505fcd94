#pragma once

#include "core/selection/anchored_problem.h"

namespace pitwright {

/// Algorithm II (4.5): Algorithm I on the bipartite form. With no bounds no vertex ever drops out,
/// so one b-matching grows throughout, until it is perfect. At most U + 1 closures, where U is the
/// form's greatest limit.
std::optional<Rise> ascendInBipartiteForm(const AnchoredProblem& problem,
                                          const SelectionOptions& options,
                                          const Progress& progress);

/// Algorithm III (4.6): Algorithm II in steps of beta, over the arcs with slack under beta. Beta
/// starts at the greatest power of 2 within U, and halves whenever the closure is empty. At most
/// n (log2 U + 1) closures.
std::optional<Rise> ascendByScaling(const AnchoredProblem& problem, const SelectionOptions& options,
                                    const Progress& progress);

} // namespace pitwright
