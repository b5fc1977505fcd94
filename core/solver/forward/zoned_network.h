#pragma once

#include "core/solver/forward/slope_network.h"
#include "core/solver/forward/zoned_steps.h"

namespace pitwright {

/// A SlopeNetwork in which each cell takes only its own steps. An arc is an index into their list.
template <class Label>
class ZonedNetwork : public SlopeNetwork<Label> {
public:
    using Base = SlopeNetwork<Label>;
    using typename Base::ArcIndex;
    using typename Base::Site;

    ZonedNetwork(const Grid& grid, const ActiveRegion& region, const PrecedencePattern& pattern,
                 const Progress& progress, std::size_t spareSites = 0)
        : Base(grid, region, pattern, progress, spareSites),
          steps_(grid, pattern, region, progress) {}

    ArcIndex stepOf(Site tail, ArcIndex arc) const { return steps_.of(this->vertexAt(tail))[arc]; }
    Vertex head(Site tail, ArcIndex arc) const { return Base::head(tail, stepOf(tail, arc)); }

    bool seek(Site tail, ArcIndex& arc, Label wanted) const {
        const auto steps = steps_.of(this->vertexAt(tail));
        std::size_t index = arc;
        while (index < steps.size() && this->labelAfter(tail, steps[index]) != wanted) {
            ++index;
        }
        arc = static_cast<ArcIndex>(index);
        return index < steps.size();
    }

private:
    ZonedSteps steps_;
};

} // namespace pitwright
