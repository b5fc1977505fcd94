#pragma once

#include "core/project/shell_study.h"

namespace pitwright {

/// As solveShells, at these rising factors. Of the scenario it reads only what decides a pit. They
/// do not yet keep its minimum width: see fitShells.
std::shared_ptr<const SolvedShells> solveShellsAt(const std::vector<double>& factors,
                                                  const Deposit& deposit, const Scenario& scenario,
                                                  const Progress& progress);

/// The settings' own, and 1: a schedule's bound holds only if the ultimate pit is among its shells.
std::vector<double> factorsToScheduleOn(const ShellSettings& settings);

/// With a minimum width and no pushbacks, a schedule has some chosen.
ShellSettings pushbacksToScheduleOn(const Scenario& scenario);

} // namespace pitwright
