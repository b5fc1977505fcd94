#pragma once

#include "core/project/excavation.h"

namespace pitwright {

/// What follows the start of a file's name, so that no two scenarios, shells or periods share one:
/// "-Steep-shell-12". Empty for the ultimate pit of a study's only scenario.
std::string distinguishingName(const Project& project, const Excavation& excavation);

} // namespace pitwright
