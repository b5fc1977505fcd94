#pragma once

#include "core/project/shell_study.h"

namespace pitwright {

/// Proven shells, as the minimum width of their scenario and the settings' pushbacks leave them.
/// With no width and no pushbacks to choose, they are returned as they are. Throws Error, and is
/// null if cancelled.
///
/// A pushback that ends between two shells joins the list as a part of the outer one. With a width,
/// each pushback's end replaces its shell; every other shell is kept between the ends on either
/// side, and trimmed so that it too could be the next pushback. All that is new or changed is
/// checked.
std::shared_ptr<const SolvedShells> fitShells(const Deposit& deposit,
                                              std::shared_ptr<const SolvedShells> solved,
                                              const ShellSettings& settings,
                                              const Progress& progress);

} // namespace pitwright
