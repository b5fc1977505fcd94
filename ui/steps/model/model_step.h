#pragma once

#include "ui/steps/step.h"

namespace pitwright {

/// Each leads to the import dialog.
struct ModelCommands {
    std::function<void()> editImport;
    std::function<void()> chooseTopography;
    std::function<void()> chooseNewerFile;
    std::function<void()> chooseSurvey;
};

WorkStep makeModelStep(const StepParts& parts, const ModelCommands& commands);

} // namespace pitwright
