#pragma once

#include "core/economics/valuation.h"
#include "core/model/ground.h"

namespace pitwright {

/// Where the model's air and rock are not as a planner would expect.
std::vector<Doubt> doubtsAboutAir(const Valuation& valuation, const BlockValues& values,
                                  const Ground& ground);

} // namespace pitwright
