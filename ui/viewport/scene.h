#pragma once

#include "ui/viewport/relief.h"
#include "ui/viewport/view_state.h"

namespace pitwright {

/// One drawn thing. A layer that has not changed is shared with the scene before.
struct Layer {
    Mesh mesh;
    ColourKey key;
};

using SharedLayer = std::shared_ptr<const Layer>;

/// All the geometry for one picture. It is built off the interface thread.
struct Scene {
    SharedExcavation excavation;
    SharedExcavation compared; ///< Set only while the difference is shown.
    ViewSettings settings;

    SharedLayer ground;
    SharedLayer pit;
    SharedLayer blocks;
    SharedLayer outlines;
    std::shared_ptr<const Relief> relief;
    std::weak_ptr<const Deposit> blocksOf;
    std::size_t firstColumnOfBlocks = 0;

    bool showsNarrow() const { return settings.showsNarrow && excavation->narrow != nullptr; }

    /// The first rock that is drawn along a ray, which is in cells.
    std::optional<std::size_t> cellAlong(Point from, Point direction) const;
};

Scene buildScene(const SharedExcavation& excavation, const SharedExcavation& compared,
                 const ViewSettings& settings, const Scene& before);

} // namespace pitwright
