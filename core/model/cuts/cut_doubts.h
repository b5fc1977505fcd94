#pragma once

#include "core/model/cuts/surface_cut.h"

namespace pitwright {

/// Where a surface, as it was read, cannot give the tonnes that are meant: it ends under the
/// ground, runs out of the model, or skims the blocks far from any pit. Each doubt is of the kind,
/// place and setting of `form`.
std::vector<Doubt> doubtsOfCut(const SurfaceLevels& surface, const SurfaceCut& cut,
                               const BlockModel& model, const Ground& ground,
                               const LevelSurface& natural, const Doubt& form);

} // namespace pitwright
