#pragma once

#include "core/design/carving.h"
#include "core/geometry/linked_mesh.h"
#include "core/pit/pit_lines.h"

namespace pitwright {

/// The excavation, up to the ground, in the site's plan.
LinkedMesh surfaceOf(const DrawingBoard& board, const Benches& benches,
                     std::span<const Road> roads);

/// A road's centre line, from its foot to its exit or the landing that it joins, in the site's
/// plan.
std::vector<Point> centreLineOf(const Road& road, const DesignSite& site);

/// Toes and crests from the top down, then the roads' edges and centre lines, and then the rim.
/// They are cut to the ground, and are in world coordinates.
std::vector<PitLine> stringsOf(const DesignSite& site, const Benches& benches,
                               std::span<const Road> roads, const LinkedMesh& surface);

} // namespace pitwright
