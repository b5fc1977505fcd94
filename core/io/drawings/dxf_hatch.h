#pragma once

#include "core/io/drawings/dxf_geometry.h"
#include "core/model/ring_nesting.h"

namespace pitwright {

/// What a HATCH or an MPOLYGON fills. Empty if its border cannot be followed.
std::vector<RingedArea> areasOfHatch(const DxfRecord& record, Fineness fineness);

} // namespace pitwright
