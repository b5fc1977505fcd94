#pragma once

#include "core/solver/guided_solve.h"

namespace pitwright {

/// Floors near those of the best pit, for a forest that was just placed: those of the best pit in
/// cells of twice the size, which is found from a coarser guess in turn. For a small forest it is
/// the whole grid.
std::vector<Bench> coarseGuess(const PitForest& forest, const Thresholds& thresholds,
                               const Progress& progress);

} // namespace pitwright
