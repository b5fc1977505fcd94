#pragma once

#include "core/model/topography.h"

namespace pitwright {

/// As readSurface, from the `layers` that are named, or with none from those that are shown. Adds
/// to the model's sources, doubts and accounts.
TriangleMesh readGround(const std::filesystem::path& file, const std::vector<std::string>& layers,
                        BlockModel& model);

/// The same, but lines or points on several layers that were not named always give a doubt. Those
/// of two pits look no different from the toes and crests of one.
TriangleMesh readPitSurface(const std::filesystem::path& file,
                            const std::vector<std::string>& layers, BlockModel& model);

} // namespace pitwright
