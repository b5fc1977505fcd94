#pragma once

#include "ui/steps/step.h"

namespace pitwright {

WorkStep makeScheduleStep(const StepParts& parts);

} // namespace pitwright
