#pragma once

#include "ui/viewport/colouring.h"

namespace pitwright {

/// The ground with the pit cut into it. The pit keeps its benches and takes the colouring; the
/// ground round it is smoothed, for the picture only.
Mesh terrainMesh(const Deposit& deposit, const Pit& pit, const Colouring& colouring);

} // namespace pitwright
