#pragma once

#include "core/design/carving.h"
#include "core/design/checks/design_check.h"
#include "core/design/roads/road_search.h"
#include "core/geometry/linked_mesh.h"

namespace pitwright {

/// One design, drawn and checked, in the site's plan.
struct DrawnLayout {
    std::vector<Road> roads;
    Benches benches;
    LinkedMesh surface{{}};
    std::vector<DesignCheck> checks;
    double value = 0; ///< Roughly.

    bool isSound() const { return std::ranges::all_of(checks, &DesignCheck::holds); }
};

using LayoutChecker =
    std::function<std::vector<DesignCheck>(const LinkedMesh& surface, std::span<const Road> roads)>;

struct ChosenLayout {
    DrawnLayout drawn;
    /// Of the guide's basins, those that have no road: for want of room, and because none would
    /// pay.
    std::vector<std::size_t> unreached;
    std::vector<std::size_t> unpaid;
};

/// Lays a road to one basin after another, the best first, and keeps each that pays and leaves the
/// design sound. Only the first road has the pins, and only it is kept where it cannot be made
/// sound.
ChosenLayout chooseLayout(const DrawingBoard& board, const RoadPins& pins,
                          const LayoutChecker& check);

} // namespace pitwright
