#pragma once

#include "core/model/inference/row_placement.h"

namespace pitwright {

struct RotationFit {
    Degrees rotation;   ///< From -45 to 45. The grid may be turned from it by any right angle.
    double spacing = 0; ///< Between the nearest columns of blocks.
};

/// The direction in plan along which rounded, sparse centroids line up. With `sizes`, only rows of
/// the commonest footprint are used. Empty if there are too few columns to tell.
std::optional<RotationFit> fitRotation(const Triple& centres, const std::optional<Triple>& sizes);

} // namespace pitwright
