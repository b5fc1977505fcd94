#pragma once

#include "core/design/roads/quick_value.h"
#include "core/design/roads/road_links.h"
#include "core/design/roads/road_tracing.h"
#include "core/support/random.h"

namespace pitwright {

/// What is fixed of a road, and so not searched.
struct RoadPins {
    std::optional<Degrees> exit;
    PlanPoint middle; ///< From which that azimuth is taken.
    std::optional<bool> endsClockwise;
    std::optional<std::vector<int>> switchbacks;
    std::vector<int> landings;
};

struct TriedRoad {
    RoadLayout layout;
    Road road;
    double value = 0;
    double prospect = 0; ///< See QuickValue::Estimate.
    double penalty = 0;  ///< For missing a pin or steepening a wall, and so that no road or bend is
                         ///< built for next to nothing.

    double score() const { return value + prospect - penalty; }
};

/// Looks for the best road out of one basin, given those that are laid already. It does a set
/// amount of work from a set seed, so it always finds the same.
class RoadSearch {
public:
    struct Effort {
        int starts = 0; ///< Round a floor.
        std::size_t climbers = 0;
        int liftsToClimb = 0; ///< By each, over all the roads that it tries.
        bool startsWithSwitchbacks = false;
    };
    static constexpr Effort thorough{12, 8, 2600, true};
    static constexpr Effort brief{2, 2, 400, false};

    /// `links` is null unless the road may join another.
    RoadSearch(const DrawingBoard& board, const QuickValue& quick, const PitGuide::Basin& basin,
               RoadPins pins, std::span<const Road> laid, const RoadLinks* links);

    /// The best few that differ, by their quick values. Empty if no road could be laid.
    std::vector<TriedRoad> shortlist(const Effort& effort) const;
    bool meetsItsPins(const TriedRoad& tried) const;
    /// A like one, if it can be laid.
    std::optional<TriedRoad> neighbourOf(const TriedRoad& tried, Random& random) const;
    /// The same layout, from a floor that is so many higher or lower.
    std::optional<TriedRoad> raised(const TriedRoad& tried, int floors) const;

private:
    std::vector<RoadLayout> firstLayouts(const Effort& effort) const;
    std::vector<RoadLayout> insetLayouts(const Effort& effort) const;
    RoadLayout withFloorRaised(RoadLayout layout, int floors) const;
    void changeSwitchbacks(RoadLayout& layout, const Road& road, Random& random) const;
    double missOf(const Road& road) const;
    double penaltyOf(const Road& road, double steepening) const;
    std::optional<Road> traceToPin(RoadLayout& layout) const;
    std::optional<TriedRoad> tryLayout(RoadLayout layout) const;

    const DrawingBoard& board_;
    const QuickValue& quick_;
    RoadPins pins_;
    const RoadLinks* links_;
    double gain_;
    std::vector<std::size_t> floors_; ///< Those of the basin that need a ramp.
    std::vector<RoadStation> others_; ///< Along the roads that are laid.
};

} // namespace pitwright
