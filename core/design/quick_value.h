#pragma once

#include "core/design/drawing_board.h"

namespace pitwright {

/// Values a layout in a hundredth of the time that carving it takes. Walls are taken as smooth
/// cones that rise and fall from the roads, over the tiles of the value map.
class QuickValue {
public:
    explicit QuickValue(const DrawingBoard& board);

    /// With the roads that are added already, and one more that starts on `floor`.
    double valueWith(const Road& road, std::size_t floor) const;
    void add(const Road& road, std::size_t floor);

private:
    /// By tile, in levels.
    struct Cones {
        std::vector<float> support; ///< Rock must stay up to here.
        std::vector<float> cut;     ///< And must go down to here.
    };

    void layGuide();
    void addCones(const Road& road, Cones& cones) const;
    void keepFrom(std::size_t floor, std::vector<bool>& isKept) const;

    const DrawingBoard& board_;
    // By tile.
    std::vector<float> x_;
    std::vector<float> y_;
    std::vector<float> guideLevels_;
    std::vector<std::optional<std::size_t>> lowestFloors_;
    Cones cones_;
    std::vector<bool> isKept_; ///< By floor of the guide: whether it has a way out.
};

} // namespace pitwright
