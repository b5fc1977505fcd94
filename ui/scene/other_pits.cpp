#include "ui/scene/other_pits.h"

namespace pitwright {

std::shared_ptr<const OtherRims> OtherRimsKey::compute(Stages& stages,
                                                       const Progress& /*progress*/) const {
    const auto rims = std::make_shared<OtherRims>();
    for (const OtherPit& other : pits) {
        if (!other.name.empty()) {
            const DugSurface surface(stages.model()->grid, relief, other.owner->deposit->ground,
                                     *other.pit);
            addRim(rims->lines, surface, other.colour);
            rims->legend.title = "Rim of";
            rims->legend.categories.push_back({other.name, other.colour});
        }
    }
    return rims;
}

} // namespace pitwright
