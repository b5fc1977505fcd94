#pragma once

#include "core/project/pipeline.h"

namespace pitwright {

/// All that a planner should know before trusting this pit, in whole sentences.
std::vector<std::string> warningsAbout(const Deposit& deposit, const PitResult& result);

/// Among those; or empty, if it touches none.
std::string warningOfSides(const PitSurvey& survey);

} // namespace pitwright
