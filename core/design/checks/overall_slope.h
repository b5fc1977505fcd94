#pragma once

#include "core/design/site/asked_walls.h"
#include "core/geometry/linked_mesh.h"

namespace pitwright {

/// The slope that the shell was solved at, which a whole wall should keep from its floor to its
/// rim, though it is steeper between ramps. Where zones differ, it is the steepest of them.
class OverallSlope {
public:
    /// In degrees. The shell's own blocks may pass the slope by one.
    static constexpr double tolerance = 1.5;
    /// A lower wall is held only to its inter-ramp angle.
    static constexpr int fewestBenches = 5;

    OverallSlope(const DesignSite& site, const AskedWalls& asked);

    Degrees towards(PlanPoint direction) const;
    Degrees steepest() const { return std::ranges::max(byDirection_, {}, &Degrees::value); }
    /// In plan: how far a wall of whole blocks may stand inside its slope.
    double halfBlock() const { return halfBlock_; }
    /// In degrees, by which a line is steeper; or 0. It runs along `direction`.
    double excessOf(PlanPoint direction, double run, double rise) const {
        return rise <= run * gentlest_
                   ? 0
                   : std::max(
                         (Degrees::fromRadians(std::atan2(rise, run)) - towards(direction)).value,
                         0.0);
    }

private:
    std::array<Degrees, 72> byDirection_;
    double halfBlock_;
    double gentlest_ = HUGE_VAL; ///< Rise over run.
};

/// From a toe of one of a design's floors to its rim.
struct SteepestWall {
    Degrees angle;
    /// What a benched wall of that height measures if it is at the slope. It has no top berm.
    Degrees asked;
    Degrees slope;
    /// By which it passes that, beyond what whole blocks account for.
    Degrees excess;
    Point crest;

    bool holds() const { return excess.value <= OverallSlope::tolerance; }
    bool isFarTooSteep() const { return excess.value > 3 * OverallSlope::tolerance; }
};

/// The one that is steepest for its slope. Empty if none is high enough.
std::optional<SteepestWall> steepestWallOf(const LinkedMesh& surface, const OverallSlope& slope,
                                           const DesignSizes& sizes);

} // namespace pitwright
