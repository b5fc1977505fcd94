#pragma once

#include "ui/scene/terrain.h"

namespace pitwright {

/// A pit that is drawn as a line beside the one that is shown.
struct OtherPit {
    std::string name; ///< Empty for one that the legend leaves out.
    Colour colour;
    SharedExcavation owner;
    const Pit* pit = nullptr; ///< The owner's, or one that goes with it.

    bool operator==(const OtherPit&) const = default;
};

struct OtherRims {
    Mesh lines{Mesh::Kind::lines};
    Legend legend;
};

struct OtherRimsKey {
    using Value = OtherRims;

    std::vector<OtherPit> pits;
    std::shared_ptr<const Relief> relief;

    static std::size_t mostHeld(const BlockModel& /*model*/) { return 0; }
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const OtherRimsKey&) const = default;
};

} // namespace pitwright
