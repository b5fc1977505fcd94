#pragma once

#include "core/project/pipeline.h"

namespace pitwright {

/// For a model that seems to list only its ore, or an envelope round it, so that the rock above is
/// taken as air.
std::optional<Doubt> doubtOfOreAlone(const Deposit& deposit);

} // namespace pitwright
