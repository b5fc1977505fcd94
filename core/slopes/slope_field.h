#pragma once

#include "core/model/block_model.h"
#include "core/slopes/slopes.h"

namespace pitwright {

/// The rosette of each cell.
struct SlopeField {
    static constexpr std::size_t maxRosettes = 256;

    std::vector<Rosette> rosettes;
    LargeArray<std::uint8_t> rosetteOfCell;
    std::vector<Doubt> doubts;

    Degrees flattest() const;
    Degrees steepest() const;
};

/// Air takes the column values of the nearest rock below it, or else above, and a column of cells
/// with no rows takes the zones of the nearest that has some. A parent of mixed sub-blocks takes,
/// in each direction, the flattest angle that a twentieth of its rock has. Angles from a column are
/// rounded down to half a degree. Throws Error for a column or category that is not there, and for
/// an impossible angle. Warns of a zone that holds no block, and of rock whose slope is unknown.
/// `airRows` are as in Ground.
SlopeField slopeFieldOf(const BlockModel& model, const std::vector<bool>& airRows,
                        const Slopes& slopes, std::vector<std::string>& warnings);

/// With no economics to say which rows are air, the columns' usual names do.
SlopeField slopeFieldOf(const BlockModel& model, const Slopes& slopes,
                        std::vector<std::string>& warnings);

} // namespace pitwright
