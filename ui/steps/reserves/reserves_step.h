#pragma once

#include "ui/steps/step.h"

namespace pitwright {

WorkStep makeReservesStep(const StepParts& parts);

} // namespace pitwright
