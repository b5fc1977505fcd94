#pragma once

#include "core/project/excavation.h"

namespace pitwright {

/// The ultimate pit; or a shell, with the pushbacks inside it. Throws Error for any other, and for
/// one that is empty or not proven.
FixedPit freeze(const Excavation& excavation);

/// The steps in which it is dug, which end with the whole of it. They refer to the excavation.
std::vector<const Pit*> stepsOfDigging(const Excavation& excavation);

} // namespace pitwright
