#pragma once

#include "core/geometry/ring_nesting.h"
#include "core/io/drawings/dxf/dxf_geometry.h"

namespace pitwright {

/// What a HATCH or an MPOLYGON fills. Empty if its border cannot be followed.
std::vector<RingedArea> areasOfHatch(const DxfRecord& record, Fineness fineness);

} // namespace pitwright
