#pragma once

#include "core/design/roads/drawing_board.h"

namespace pitwright {

/// The cheapest flat ways to one landing, from anywhere on its level.
class RoadLinks {
public:
    /// The ways keep clear of `roads`, among which is the landing's own.
    RoadLinks(const DrawingBoard& board, const RoadStation& landing, std::span<const Road> roads);

    int level() const { return static_cast<int>(landing_.level); }
    /// Links a road that ends on that level. False if there is no way that keeps clear of it.
    bool link(Road& road) const;

private:
    void findWays();

    const DrawingBoard& board_;
    RoadStation landing_;
    PlanField room_; ///< How much nearer a centre line may come to other roads and barred ground.
    std::vector<std::uint32_t> nextNode_;
};

} // namespace pitwright
