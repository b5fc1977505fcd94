#pragma once

#include "ui/scene/colouring.h"
#include "ui/scene/coordinate_grid.h"

namespace pitwright {

/// The ground, and the shell that is exported, parted along the rim.
struct Terrain {
    /// Bench lines are sought this far above each bench, so that a level floor is outlined.
    static constexpr float lineClearance = 0.12F;

    SharedExcavation excavation;
    DugSurface surface;
    Legend legend;
    int benchesPerLine = 1;

    Mesh ground; ///< With the model's sides.
    Mesh walls;
    Mesh benchLines{Mesh::Kind::lines};
    Mesh rim{Mesh::Kind::lines};
    Mesh gridLines{Mesh::Kind::lines};
    std::vector<CoordinateGrid::Line> gridLabels;
};

struct TerrainKey {
    using Value = Terrain;

    SharedExcavation excavation;
    ColouringKey colours;
    /// If set, what either of the two mines is taken out, so that their difference can be seen.
    SharedExcavation alsoDug;

    static std::size_t mostHeld(const BlockModel& /*model*/) { return 0; }
    /// The relief of the terrain before is kept if it still serves.
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress,
                                         const std::shared_ptr<const Terrain>& before) const;
    bool operator==(const TerrainKey&) const = default;
};

/// Adds the line round a pit, on the ground as it was.
void addRim(Mesh& lines, const DugSurface& surface, Colour colour);

} // namespace pitwright
