#pragma once

#include "core/model/surface_levels.h"
#include "core/project/pipeline.h"
#include "core/project/study/fixed_pit.h"

#include <span>

namespace pitwright {

/// A phase's surface on a model's grid.
struct PhaseLevels {
    SurfaceLevels levels;
    std::vector<Doubt> doubts; ///< Of its reading.
    std::vector<std::filesystem::path> sources;
};

/// Throws Error for a file that holds no surface, and for a phase that misses the model.
PhaseLevels levelsOfPhase(const FixedPhase& phase, const BlockModel& model);

struct CutPhases {
    std::vector<Pit> pits; ///< Each holds those before it.
    std::vector<Doubt> doubts;
    std::vector<std::string> warnings; ///< With the doubts.
};

/// `levels` is by phase. Throws Error for one that takes no rock.
CutPhases cutPhases(const Deposit& deposit, const FixedPit& fixed,
                    std::span<const std::shared_ptr<const PhaseLevels>> levels);

} // namespace pitwright
