#pragma once

#include "core/design/checks/design_check.h"
#include "core/design/checks/overall_slope.h"
#include "core/design/design_settings.h"
#include "core/economics/block_values.h"
#include "core/geometry/triangle_mesh.h"
#include "core/pit/limits.h"
#include "core/pit/pit_lines.h"
#include "core/slopes/zone_map.h"

namespace pitwright {

/// One way out of a design.
struct Ramp {
    Point foot;
    Point top;
    double length = 0; ///< In plan, along the centre line.
    /// Of its top, from the middle of the shell. Empty if it joins another ramp.
    std::optional<Degrees> exitAzimuth;
    bool isClockwise = false;        ///< As it climbs its last stretch.
    std::vector<double> switchbacks; ///< Their elevations.
};

/// A pit that can be dug, in world coordinates.
struct PitDesign {
    TriangleMesh surface; ///< Up to the ground.
    std::vector<PitLine> lines;
    std::vector<Ramp> ramps; ///< The main one is first.
    std::vector<DesignCheck> checks;
    std::optional<SteepestWall> steepestWall;
    Point middle; ///< Of the shell, in plan.
    double narrowestRoad = 0;
    double floorWidth = 0;    ///< The least that was asked.
    double steepestDrive = 0; ///< Rise over run. Any steeper triangle is a face.
    double floorElevation = 0;
    std::vector<std::string> warnings;

    bool isSound() const { return std::ranges::all_of(checks, &DesignCheck::holds); }
};

struct DesignRequest {
    const BlockModel& model;
    const Ground& ground;
    const BlockValues& values;
    const Slopes& slopes;
    const ZoneMap* zones = nullptr; ///< Null where the slopes do not vary by block.
    /// Any obstacle among their areas is kept clear of.
    const Limits& limits;
    const DesignSettings& settings;
    /// Given a shell, and by column the lowest bench that its design reaches: a smaller shell, if
    /// that saves much waste that was stripped only for the ore below. It may be empty, for never.
    std::function<std::optional<Pit>(const Pit&, std::span<const Bench>)> smallerShell;
};

/// Draws benches and ramps round each of some nested shells, by the method of docs/design.md. Each
/// design lies within the next, and the pins are the last one's. The same request always gives the
/// same designs. Throws Error where no design can be drawn, and Interrupted.
std::vector<PitDesign> designPits(const DesignRequest& request, std::span<const Pit* const> shells);

} // namespace pitwright
