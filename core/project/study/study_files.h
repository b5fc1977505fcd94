#pragma once

#include "core/project/project.h"

namespace pitwright {

/// Of every scenario.
std::vector<std::filesystem::path> surveyAndDesignsOf(const Project& project);

/// The designs of every scenario, and each earlier study with all that it reads.
std::vector<std::filesystem::path> filesOfStudy(const Project& project);

} // namespace pitwright
