#pragma once

#include "core/io/report_document.h"
#include "core/project/pipeline.h"

namespace pitwright {

/// A plan, two sections through the deepest point, and charts by bench. None for an empty pit.
std::vector<Figure> figuresOf(const Deposit& deposit, const PitResult& result,
                              const Reserves& reserves);

/// "m" or "ft".
std::string lengthUnitOf(const BlockModel& model);

} // namespace pitwright
