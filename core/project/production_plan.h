#pragma once

#include "core/project/shell_study.h"

namespace pitwright {

struct FixedPhases;

struct MineSchedule {
    struct PeriodFigures {
        std::size_t blocks = 0;
        Tally rock;
        double cash = 0; ///< Less the obstacles moved.
        double discounted = 0;
        std::vector<double> use; ///< By resource.
    };

    /// The pit at the end of each period. A cell's number is one more than its period.
    Shells growth;
    std::vector<PeriodFigures> periods;
    double npv = 0;
    /// On its precedence, its limits and its value.
    Verdict verdict;
};

/// When to mine each block, in both kinds of schedule.
struct ProductionPlan {
    const MineSchedule& of(ScheduleKind kind) const {
        return kind == ScheduleKind::blocks ? byBlocks : byPushbacks;
    }
    /// The share of the bound that a schedule falls short by.
    double gapOf(ScheduleKind kind) const { return bound > 0 ? 1 - of(kind).npv / bound : 0; }
    /// The pit at the end of a period, to show or export.
    PitResult resultOf(const Deposit& deposit, PitResult::PeriodName period,
                       bool auditsSlopes) const;

    std::shared_ptr<const SolvedShells> solved;
    MineSchedule byBlocks;
    MineSchedule byPushbacks;
    /// No schedule of as many periods, under the same limits, is worth more.
    double bound = 0;
    int horizon = 0;
    double discountPercent = 0;
    std::vector<std::string> resources;
    std::vector<double> pushbacks; ///< The factors at which they end.
    int lead = 0;
    std::vector<std::string> warnings; ///< Its own, apart from any one pit's.
    /// Null unless it is of a fixed pit, whose phases then take the place of shells and pushbacks.
    std::shared_ptr<const FixedPhases> fixed;
    std::vector<std::size_t> pushbackShells; ///< The shells at which the pushbacks end.
};

std::string titleOf(ScheduleKind kind);
/// Which pit it is: the ultimate one, a shell, or that of a period.
std::string titleOf(const PitResult& result);

/// For a .cpit, under the file's own periods, discount rate and resources. Throws Error, and is
/// null if cancelled.
std::shared_ptr<const ProductionPlan> planProduction(const Deposit& deposit, Scenario scenario,
                                                     const Progress& progress = {});

} // namespace pitwright
