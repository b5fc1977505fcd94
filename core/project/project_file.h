#pragma once

#include "core/project/project.h"

namespace pitwright {

// The .pitwright format: JSON, with paths relative to itself. See docs/project-file.md.

/// Throws Error, naming the line, for a newer version, an unknown key or a value of the wrong kind.
Project readProject(const std::filesystem::path& file);

/// Atomic. Throws Error.
void writeProject(const Project& project, const std::filesystem::path& file);

/// The text that writeProject would put in `file`.
std::string projectText(const Project& project, const std::filesystem::path& file);

} // namespace pitwright
