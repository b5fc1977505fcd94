#pragma once

#include "ui/scene/outline_preview.h"
#include "ui/scene/rock_layer.h"
#include "ui/scene/slice.h"

namespace pitwright {

/// All the geometry for one picture. Any part may be null.
struct Scene {
    ViewSettings settings;
    std::shared_ptr<const Terrain> terrain;
    std::shared_ptr<const RockLayer> rock;
    std::shared_ptr<const OtherRims> otherRims;
    std::shared_ptr<const OutlinePreview> outlines;
    std::shared_ptr<const Slice> slice;

    bool isCutOpen() const { return settings.isCutOpen && slice && !slice->place.isPlan; }
    /// True for a position in a mesh that the cut has taken away.
    bool isCutAway(Point at) const;
    /// The first block that is drawn along a ray, which is a mesh's. It needs the terrain.
    std::optional<std::pair<std::size_t, std::uint32_t>> blockAlong(Point from,
                                                                    Point direction) const;

    bool operator==(const Scene&) const = default;
};

} // namespace pitwright
