#pragma once

#include "core/design/site/asked_walls.h"

namespace pitwright {

/// How far a wall leans back, in plan, at each place. It is at least what is asked, and changes
/// gently along a wall, so that the flatter of two zones tapers into the steeper.
class WallRuns {
public:
    /// A length that is the same all over, or else is given at each node.
    struct Run {
        double greatest = 0;
        PlanField field;

        double at(PlanPoint point) const {
            return field.values.empty() ? greatest : field.at(point);
        }
        /// It allows for rock further out that needs more.
        double from(PlanPoint point, PlanPoint outwards) const;
        Region grow(const Region& region, double times = 1) const;
    };

    WallRuns(const DesignSite& site, const AskedWalls& asked);

    /// From a lift's toe to its crest.
    const Run& face(int lift) const { return lifts_[clamped(lift)].face; }
    /// From that crest to the next toe.
    const Run& bermAbove(int lift) const { return lifts_[clamped(lift)].berm; }
    /// The berm that a lift would have above it, were it not in the middle of a bench.
    const Run& bermLeftOut(int lift) const { return lifts_[clamped(lift)].bermLeftOut; }

    /// Faces and berms together, from one level up to another.
    double between(PlanPoint point, double lowLevel, double highLevel) const {
        return sinceFloor(point, highLevel) - sinceFloor(point, lowLevel);
    }
    bool varyInPlan() const { return !lifts_.back().below.field.values.empty(); }
    /// Of any one lift, with its berm.
    double greatest() const { return greatest_; }
    /// Whether berms are wider than was set in some weak zone that has no rule of its own.
    bool areWidenedForZones() const { return areWidenedForZones_; }

private:
    struct OfLift {
        Run face;
        Run berm;
        Run bermLeftOut;
        Run below; ///< All the faces and berms under it.
        bool isWidenedForZone = false;
    };

    static OfLift runsOf(const DesignSite& site, const AskedWalls& asked, int lift);
    std::size_t clamped(int lift) const {
        return std::clamp<std::ptrdiff_t>(lift, 0, std::ssize(lifts_) - 2);
    }
    double sinceFloor(PlanPoint point, double level) const;

    std::vector<OfLift> lifts_; ///< With one above the top.
    double greatest_ = 0;
    bool areWidenedForZones_ = false;
};

} // namespace pitwright
