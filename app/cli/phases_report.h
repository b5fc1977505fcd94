#pragma once

#include "app/cli/report.h"
#include "core/project/excavation.h"

namespace pitwright {

/// What each phase of a fixed pit adds.
Json jsonOfPhases(const Excavation& pit);

} // namespace pitwright
