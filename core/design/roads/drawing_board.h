#pragma once

#include "core/design/checks/overall_slope.h"
#include "core/design/roads/road.h"
#include "core/design/site/pit_guide.h"

namespace pitwright {

/// All that stays the same while one pit's roads are tried.
struct DrawingBoard {
    const DesignSite& site;
    const DesignSizes& sizes;
    const WallRuns& runs;
    const ValueMap& values;
    const PitGuide& guide;
    const OverallSlope& overallSlope;

    /// The least distance between two stations, for a whole wall to fit between them.
    double gapNeeded(const RoadStation& one, const RoadStation& other) const {
        // Where the rock varies, each part of the wall is taken at about its own place.
        const int parts = runs.varyInPlan() ? 3 : 1;
        double gap = (one.width + other.width) / 2;
        for (int part = 0; part < parts; ++part) {
            const PlanPoint place = one.at + (other.at - one.at) * ((part + 0.5) / parts);
            const double rise = (other.level - one.level) / parts;
            gap += std::abs(
                runs.between(place, one.level + part * rise, one.level + (part + 1) * rise));
        }
        return gap;
    }

    /// By how much it is further than that from the nearest of the others, if that is under
    /// `enough`.
    double clearanceOf(const RoadStation& one, std::span<const RoadStation> others,
                       double enough) const {
        double least = enough;
        for (const RoadStation& other : others) {
            const double bound =
                least + sizes.rampWidth + runs.greatest() * std::abs(one.level - other.level);
            if (const PlanPoint step = one.at - other.at;
                bound > 0 && step.dot(step) < bound * bound) {
                least = std::min(least, step.length() - gapNeeded(one, other));
            }
        }
        return least;
    }
};

} // namespace pitwright
