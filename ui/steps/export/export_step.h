#pragma once

#include "ui/steps/step.h"

namespace pitwright {

WorkStep makeExportStep(const StepParts& parts);

} // namespace pitwright
