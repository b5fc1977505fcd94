#include "core/slopes/wall_design.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

Degrees WallDesign::interRampAngle() const {
    return Degrees::fromRadians(
        std::atan2(benchHeight, benchHeight / std::tan(faceAngle.radians()) + bermWidth));
}

Degrees WallDesign::overallAngle() const {
    const double berms = std::max(std::ceil(height / benchHeight - 1e-9) - 1, 0.0);
    return Degrees::fromRadians(std::atan2(height, height / std::tan(faceAngle.radians()) +
                                                       berms * bermWidth + ramps * rampWidth));
}

} // namespace pitwright
