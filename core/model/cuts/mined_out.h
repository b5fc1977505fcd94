#pragma once

#include "core/geometry/triangle_mesh.h"
#include "core/model/block_model.h"

namespace pitwright {

/// Takes out the rock above a survey, which need cover only the workings. Unlike a topography it
/// adds no rock. Throws Error, naming `file`, if it misses the model.
void applyMinedOut(BlockModel& model, const TriangleMesh& survey,
                   const std::filesystem::path& file);

} // namespace pitwright
