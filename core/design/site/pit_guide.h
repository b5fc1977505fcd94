#pragma once

#include "core/design/site/barred_ground.h"
#include "core/design/site/value_map.h"
#include "core/design/site/wall_runs.h"

namespace pitwright {

/// The shell as fair benches, with no ramp. Ramps are laid along it, and the design is cut to it
/// wherever they allow.
struct PitGuide {
    /// One connected floor.
    struct Floor {
        int level = 0;
        Region region;
        std::optional<std::size_t> above; ///< The floor that it opens into.
        bool isOpen = false;              ///< To a hillside, so that it needs no ramp.
        double value = 0;                 ///< Of the lift of rock over it.
    };

    /// A bottom, with the floors above it until it merges with a better one.
    struct Basin {
        std::vector<std::size_t> floors; ///< Upwards.
        double gain = 0;                 ///< The most that a ramp into it could win.
    };

    /// `outlines` are by lift.
    PitGuide(const DesignSite& site, const WallRuns& runs, const ValueMap& values,
             double floorWidth, std::span<const Region> outlines, BarredGround barredGround);

    // By level.
    std::vector<Region> wanted; ///< The shell's toe, whatever lies below.
    std::vector<Region> barred;
    std::vector<Region> rims;             ///< Round the floors, with their islands.
    std::vector<PlanField> beyondToe;     ///< The distance outside the floors.
    std::vector<PlanField> clearOfBarred; ///< The distance from the barred ground.

    std::vector<Floor> floors; ///< From the lowest.
    std::vector<Basin> basins; ///< Those that would pay, and need a ramp. The best is first.
};

} // namespace pitwright
