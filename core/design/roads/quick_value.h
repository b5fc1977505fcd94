#pragma once

#include "core/design/roads/drawing_board.h"

namespace pitwright {

/// Values a layout in a hundredth of the time that carving it takes. Walls are taken as smooth
/// cones that rise and fall from the roads, over the tiles of the value map.
class QuickValue {
public:
    explicit QuickValue(const DrawingBoard& board);

    struct Estimate {
        double value = 0;
        /// What the basins that are still hoped for would add, if they needed no road.
        double prospect = 0;
        /// The most degrees by which the wall above the road's lowest quarter passes the overall
        /// slope, beyond what the shell's own blocks do.
        double steepening = 0;
    };

    /// For the next road: its own basin, and those that it should leave room in.
    void turnTo(const PitGuide::Basin& basin, std::span<const PitGuide::Basin> hopedFor);
    double valueAsItIs() const { return board_.values.valueAbove(levelsWith(cones_, isKept_)); }
    /// With the roads that are added already, and one more that starts on `floor`.
    Estimate estimateWith(const Road& road, std::size_t floor) const;
    void add(const Road& road, std::size_t floor);

private:
    /// By tile, in levels.
    struct Cones {
        std::vector<float> support; ///< Rock must stay up to here.
        std::vector<float> cut;     ///< And must go down to here.
    };

    void layGuide();
    void addCones(const Road& road, Cones& cones) const;
    std::vector<float> levelsWith(const Cones& cones, const std::vector<bool>& isKept) const;
    double steepeningAbove(std::span<const RoadStation> toes, std::span<const float> levels) const;
    void keepFrom(std::size_t floor, std::vector<bool>& isKept) const;

    const DrawingBoard& board_;
    // By tile.
    std::vector<float> x_;
    std::vector<float> y_;
    std::vector<float> guideLevels_;
    std::vector<float> groundLevels_;
    std::vector<std::optional<std::size_t>> lowestFloors_;
    Cones cones_;
    std::vector<bool> isKept_; ///< By floor of the guide: whether it has a way out.
    std::vector<std::size_t> floorsHopedFor_;
    double shellsSteepening_ = 0;
};

} // namespace pitwright
