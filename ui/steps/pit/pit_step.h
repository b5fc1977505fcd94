#pragma once

#include "ui/steps/step.h"

namespace pitwright {

WorkStep makePitStep(const StepParts& parts);

} // namespace pitwright
