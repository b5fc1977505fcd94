#pragma once

#include "core/project/shell_study.h"
#include "core/project/study/phase_cutting.h"

namespace pitwright {

struct DrawnDesigns;

/// A fixed pit on one model, valued under one set of economics.
struct FixedPhases {
    std::shared_ptr<const Deposit> deposit;
    /// A shell for each phase. It has a pattern only if its walls can be audited.
    std::shared_ptr<const SolvedShells> solved;
    std::vector<std::string> names;
    std::string origin;
    bool isDesigned = false; ///< If any phase is.
    std::vector<std::filesystem::path> sources;
    std::shared_ptr<const DrawnDesigns> drawn; ///< If Pitwright drew them itself.

    const Shells& shells() const { return solved->shells; }
    /// What a phase adds to those before it, and that less the obstacles that it moves.
    Tally rockOf(std::size_t phase) const;
    double valueOf(std::size_t phase) const;
};

/// Solves nothing. Of the scenario it reads what decides a pit, and the fixed pit. Throws Error.
FixedPhases valueFixedPit(std::shared_ptr<const Deposit> deposit, const Scenario& scenario,
                          std::span<const std::shared_ptr<const PhaseLevels>> levels);

/// Throws Error for a model on which no pit can be fixed.
void requireFixable(const BlockModel& model);

} // namespace pitwright
