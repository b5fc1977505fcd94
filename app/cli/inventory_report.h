#pragma once

#include "app/cli/report.h"
#include "core/project/pipeline.h"

namespace pitwright {

/// Adds the grade-tonnage table that the scenario asks for, and returns the doubts that it rests
/// on. Throws Interrupted if cancelled.
std::vector<Doubt> addGradeTonnage(const std::shared_ptr<const BlockModel>& model,
                                   const Scenario& scenario, const Progress& progress,
                                   Report& report);

} // namespace pitwright
