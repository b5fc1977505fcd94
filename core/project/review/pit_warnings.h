#pragma once

#include "core/project/pipeline.h"

namespace pitwright {

/// All that a planner should know before trusting this pit, in whole sentences.
std::vector<std::string> warningsAbout(const Deposit& deposit, const PitResult& result);

} // namespace pitwright
