#pragma once

#include "core/design/roads/drawing_board.h"
#include "core/design/roads/road_layout.h"

namespace pitwright {

/// Says where a road that is being traced should be, some way ahead: along the guide's wall,
/// outside its own turns below, and clear of barred ground and of other roads.
class RoadAim {
public:
    /// `others` are along the roads that are laid.
    RoadAim(const DrawingBoard& board, const RoadLayout& layout,
            std::span<const RoadStation> others, double lookAhead);

    double lookAhead() const { return lookAhead_; }
    /// As in RoadStation.
    int pitSide() const { return pitSide_; }
    void startAt(const RoadStation& foot);
    void enterLift(int lift) { lift_ = lift; }
    void turnBack();

    /// The angle, towards the pit, of that place. `ahead` is straight ahead, and as high as the
    /// road will be there.
    double angleFrom(const RoadStation& here, const RoadStation& ahead,
                     std::span<const RoadStation> passed);
    /// How far inside its line a station on a level is.
    double distanceToLine(const RoadStation& station) const;
    bool isOnBarredGround(const RoadStation& station) const;

private:
    /// Stations, each with the gap that it needs.
    using Obstacles = std::vector<std::pair<PlanPoint, double>>;

    double offsetWanted(const RoadStation& ahead) const;
    double carriedUp(const std::vector<PlanField>& byLevel, PlanPoint point, double level,
                     double most) const;
    double excessAt(PlanPoint point, const RoadStation& ahead, double offset) const;
    void gather(std::span<const RoadStation> stations, const RoadStation& here,
                const RoadStation& ahead, Obstacles& obstacles) const;
    double angleOfLine(const RoadStation& here, const RoadStation& ahead) const;

    const DrawingBoard& board_;
    const RoadLayout& layout_;
    std::span<const RoadStation> others_;
    double lookAhead_;
    int pitSide_;
    int lift_ = 0;
    double footLevel_ = 0;
    double depthAtFoot_ = 1; ///< In lifts.
    double lastAngle_ = 0;
    Obstacles toPassOutside_; ///< Its own turns below.
    Obstacles toPassInside_;  ///< Other roads.
};

} // namespace pitwright
