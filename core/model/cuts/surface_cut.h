#pragma once

#include "core/model/cuts/part_cells.h"
#include "core/model/level_surface.h"
#include "core/model/surface_levels.h"

namespace pitwright {

/// The rock above a surface.
struct SurfaceCut {
    /// By column: the lowest bench that lies mostly above it, or nz. A cell that is not cut is
    /// taken whole from there up, and not at all below.
    std::vector<Bench> floors;
    PartCells parts;
};

/// As finely as a few million samples allow.
int samplesForCutting(const Grid& grid);

/// Its lowest sheet, so that a closed solid serves too. Throws Error, naming `file`, if it misses
/// the model.
SurfaceLevels cuttingLevelsOf(const TriangleMesh& surface, const Grid& grid,
                              const std::filesystem::path& file);

/// A surface that goes on over the natural ground never matches the blocks there, and would skim
/// them. So it is cleared wherever it follows the topography, or `natural`.
SurfaceLevels withoutNaturalGround(SurfaceLevels surface, const BlockModel& model,
                                   const LevelSurface& natural);

/// Each row counts by the share of its own rock, below the ground, that is above the surface.
SurfaceCut cutBy(const SurfaceLevels& surface, const BlockModel& model, const Ground& ground,
                 const LevelSurface& natural);

} // namespace pitwright
