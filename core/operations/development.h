#pragma once

#include "core/operations/operation_settings.h"

namespace pitwright {

struct DevelopmentPlan {
    std::vector<Task> tasks;
    TaskSchedule schedule;
    std::vector<CurvePoint> curve;
};

/// Empty if cancelled. Throws Error where TaskNetwork does, and for a deadline that cannot be met.
std::optional<DevelopmentPlan> planDevelopment(const Development& development,
                                               const Progress& progress = {});

} // namespace pitwright
