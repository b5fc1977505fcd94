#pragma once

#include "core/geometry/point.h"

#include <optional>
#include <string>

namespace pitwright {

/// One measure of a finished design, against what was asked.
struct DesignCheck {
    enum class Bound { atMost, atLeast };
    /// A length is in the model's unit.
    enum Measure { length, area, angle, percent, count };

    std::string name; ///< Printed for scripts, so never renamed.
    std::string label;
    Measure measure = length;
    Bound bound = Bound::atMost;

    // At the place that comes nearest to failing, or fails by most.
    double asked = 0;
    std::optional<double> worst; ///< Empty if the design has nothing of the kind.
    std::optional<Point> where;
    bool holds = true;

    /// One measurement, which may pass what is asked by `tolerance`.
    void note(double measured, double askedThere, double tolerance, const Point& place) {
        const double excess =
            (bound == Bound::atMost ? measured - askedThere : askedThere - measured) / tolerance;
        if (!worst || excess > greatestExcess) {
            greatestExcess = excess;
            asked = askedThere;
            worst = measured;
            where = place;
            holds = excess <= 1;
        }
    }

    double greatestExcess = 0; ///< In tolerances.
};

} // namespace pitwright
