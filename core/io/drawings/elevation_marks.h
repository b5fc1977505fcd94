#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace pitwright {

/// Tells elevations from the numbers that stand for none. The GDAL module uses this too.
class ElevationMarks {
public:
    /// Each of these is an elevation only where the ground comes near it. Boundaries, frames and
    /// symbols are drawn at 0.
    static constexpr std::array suspects{0.0, -99.0, -999.0, 9999.0};

    static bool isImpossible(double elevation) {
        return !(elevation > -9000 && elevation < 32'767);
    }
    static bool isSuspect(double elevation) { return std::ranges::count(suspects, elevation) > 0; }

    void note(double elevation) {
        if (!isImpossible(elevation) && !isSuspect(elevation)) {
            low_ = std::min(low_, elevation);
            high_ = std::max(high_, elevation);
        }
    }

    bool hasSoundOnes() const { return low_ <= high_; }

    /// Once all are noted.
    bool isMark(double elevation) const {
        if (!isSuspect(elevation)) {
            return isImpossible(elevation);
        }
        if (!hasSoundOnes()) {
            return elevation != 0;
        }
        const double margin = std::min(25.0, (high_ - low_) / 4);
        return elevation < low_ - margin || elevation > high_ + margin;
    }

private:
    double low_ = HUGE_VAL;
    double high_ = -HUGE_VAL;
};

} // namespace pitwright
