#pragma once

#include "core/project/project.h"

namespace pitwright {

/// As a report gives them: marked if accepted, and with settings named by label in place of key.
std::vector<Doubt> doubtsToReport(const Project& project, const std::vector<Doubt>& doubts);

} // namespace pitwright
