#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/stages/pit_stages.h"

namespace pitwright {

/// Value and strip ratio against the slope's angle, with the pit at `current` marked.
Figure slopeFigure(const std::map<double, PitTotals>& totalsByAngle, double current, double width,
                   double height);

} // namespace pitwright
