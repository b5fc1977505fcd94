#pragma once

#include "ui/steps/step.h"

namespace pitwright {

WorkStep makeDesignStep(const StepParts& parts);

} // namespace pitwright
