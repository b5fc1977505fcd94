#pragma once

#include "core/closure/maximum_closure.h"
#include "core/economics/block_values.h"
#include "core/pit/pit.h"
#include "core/slopes/precedence_pattern.h"
#include "core/support/progress.h"

#include <optional>

// Each of these solves, and then has the answer checked. They are empty if cancelled.
namespace pitwright {

std::optional<Pit> pitUnderSlopes(const Grid& grid, const BlockValues& values,
                                  const PrecedencePattern& pattern, const ClosureOptions& options,
                                  const Progress& progress = {});

/// The same pit. It comes sooner if `like`, which is on the same grid, is near the optimum or has
/// taut lines.
std::optional<Pit> pitUnderSlopesLike(const Pit& like, const Grid& grid, const BlockValues& values,
                                      const PrecedencePattern& pattern,
                                      const ClosureOptions& options, const Progress& progress = {});

/// `precedence` is between the model's rows.
std::optional<Pit> pitUnderPrecedence(const BlockModel& model, const BlockValues& values,
                                      const Digraph& precedence, const ClosureOptions& options,
                                      const Progress& progress = {});

} // namespace pitwright
