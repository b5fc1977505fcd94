#pragma once

#include "ui/steps/step.h"

namespace pitwright {

WorkStep makeShellsStep(const StepParts& parts);

} // namespace pitwright
