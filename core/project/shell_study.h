#pragma once

#include "core/project/pipeline.h"
#include "core/shells/mining_width.h"
#include "core/shells/pit_by_pit.h"

namespace pitwright {

/// The slow half of a ShellStudy, which stands while only rates and pushbacks change.
struct SolvedShells {
    Shells shells;
    /// What every shell's PitResult starts from: the scenario, slope and warnings.
    PitResult common;
    std::optional<PrecedencePattern> pattern;
    PlacedLimits limits;
    /// Set if they were fitted to a minimum width or to chosen pushbacks. They then stand for
    /// these pushbacks alone.
    std::optional<ShellSettings> fittedTo;
    /// Of chosen pushbacks, unless those grow round the richest column.
    std::optional<Degrees> advance;

    /// A pit under the same slopes and limits, measured.
    PitResult resultOf(const Deposit& deposit, const Shell& shell, bool auditsSlopes) const;
};

/// Proven shells at the scenario's factors, fitted to any minimum width and to pushbacks that it
/// has chosen. Throws Error, and is null if cancelled.
std::shared_ptr<const SolvedShells> solveShells(const Deposit& deposit, const Scenario& scenario,
                                                const Progress& progress = {});

/// Shells, with what they are worth over time and the pushbacks chosen from them.
struct ShellStudy {
    /// The shells are at the chosen factors. Throws Error.
    ShellStudy(const Deposit& deposit, std::shared_ptr<const SolvedShells> solvedShells,
               const ShellSettings& chosen);

    const Shells& shells() const { return solved->shells; }
    std::size_t finalPit() const { return pitByPit.pushbacks.back(); }
    /// Of a shell, counted from 1; 0 beyond the final pit.
    std::size_t pushbackOf(std::size_t shell) const;

    /// One shell as a pit to show or export, valued at base prices.
    PitResult resultOf(const Deposit& deposit, std::size_t shell, bool auditsSlopes) const;

    std::shared_ptr<const SolvedShells> solved;
    ShellSettings settings;
    PitByPit pitByPit;
    NarrowRock narrow;
    std::vector<std::string> warnings; ///< Its own, apart from any one pit's.
    /// Where the chart is to bear capital, fixed costs, closure, tax and timing.
    std::optional<PitByPit> afterFinance;

    const PitByPit& charted() const { return afterFinance ? *afterFinance : pitByPit; }
};

/// Of limits that are assumed, and of limits and rates that may not mean what the user thinks.
void warnOfRates(const Deposit& deposit, const ShellSettings& settings, const PitByPit& chart,
                 std::vector<std::string>& warnings);

/// The factors of `count` pushbacks of balanced tonnes, that end at the study's final pit.
std::vector<double> suggestPushbacks(const ShellStudy& study, std::size_t count);

} // namespace pitwright
