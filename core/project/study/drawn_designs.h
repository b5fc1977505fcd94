#pragma once

#include "core/design/pit_design.h"
#include "core/project/excavation.h"

namespace pitwright {

/// The designs that are the phases of an excavation.
struct DrawnDesigns {
    std::vector<PitDesign> designs; ///< By phase.
    SharedExcavation shell;         ///< That they were drawn round.

    bool areSound() const { return std::ranges::all_of(designs, &PitDesign::isSound); }
};

/// Designs the shell, or each of its pushbacks, and values that as any other design would be. A
/// check that fails is a doubt. Throws Error and Interrupted.
SharedExcavation designRound(const SharedExcavation& shell, const DesignSettings& settings,
                             std::optional<double> minWidth);

/// Null unless Pitwright drew it.
const DrawnDesigns* drawnDesignsOf(const Excavation& excavation);
/// Of the excavation's own pit, or of one of its phases. Null likewise.
const PitDesign* designOf(const Excavation& excavation, const Pit& pit);

} // namespace pitwright
