#pragma once

#include "ui/steps/step.h"

namespace pitwright {

WorkStep makeSlopesStep(const StepParts& parts);

} // namespace pitwright
