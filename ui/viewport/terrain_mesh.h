#pragma once

#include "ui/viewport/colouring.h"
#include "ui/viewport/relief.h"

namespace pitwright {

/// The ground, and the pit that is cut into it. The pit keeps its benches and takes the colouring;
/// the ground round it is smoothed, for the picture only.
std::pair<Mesh, Mesh> terrainMeshes(const Deposit& deposit, const Relief& relief, const Pit& pit,
                                    const Colouring& colouring);

} // namespace pitwright
