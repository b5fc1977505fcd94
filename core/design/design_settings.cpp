#include "core/design/design_settings.h"

#include "core/support/error.h"
#include "core/support/text.h"

namespace pitwright {

void DesignSettings::check() const {
    requireRanges(*this);
    for (const WallRule& wall : walls) {
        requireRanges(wall, wall.name);
        if (wall.fromAzimuth.has_value() != wall.toAzimuth.has_value()) {
            throw Error::badSetting("the walls " + inQuotes(wall.name) +
                                    " need both ends of their sector, or neither");
        }
    }
    if (wideBermWidth && !wideBermEvery) {
        throw Error::badSetting(
            "‹design.wide_berm_width› has no effect without ‹design.wide_berm_every›");
    }
    if (rampWidth && singleLaneWidth > rampWidth) {
        throw Error::badSetting("‹design.single_lane_width› is more than ‹design.ramp_width›");
    }
    if (!rampWidth && (exitAzimuth || !switchbackElevations.numbers.empty())) {
        throw Error::badSetting(
            "a pinned exit or switchback needs a ramp: give ‹design.ramp_width›");
    }
}

} // namespace pitwright
