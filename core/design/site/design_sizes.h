#pragma once

#include "core/design/design_settings.h"
#include "core/model/block_model.h"

namespace pitwright {

/// One kind of wall.
struct BenchShape {
    double height = 0;
    Degrees faceAngle;
    double bermWidth = 0;

    double faceRun() const { return height / std::tan(faceAngle.radians()); }
    /// From toe to toe.
    Degrees interRampAngle() const;
};

/// A design's settings, with each default worked out.
struct DesignSizes {
    /// Throws Error (a bad setting).
    DesignSizes(const DesignSettings& settings, std::optional<double> minWidth,
                const BlockModel& model);

    BenchShape bench;
    std::vector<BenchShape> byRule;
    /// The height from one level of the design to the next. Each bench is a whole number of them.
    double lift = 0;
    double floorWidth = 0; ///< The least.

    double rampWidth = 0; ///< 0 for no ramp.
    double grade = 0;     ///< Rise over run.
    double singleLaneWidth = 0;
    double singleLaneHeight = 0;
    double innerRadius = 0; ///< In a switchback.

    bool hasRamp() const { return rampWidth > 0; }
    /// Of a ramp's centre line, as it climbs one lift.
    double liftLength() const { return lift / grade; }
    /// Rise over run. Anything steeper is a face, and anything gentler is a road or a floor.
    double steepestDrive() const;
};

} // namespace pitwright
