#pragma once

#include "ui/steps/step.h"

namespace pitwright {

WorkStep makeEconomicsStep(const StepParts& parts);

} // namespace pitwright
