#pragma once

#include "core/model/block_model.h"
#include "core/slopes/slopes.h"

namespace pitwright {

/// The rosette of each cell.
struct SlopeField {
    static constexpr std::size_t maxRosettes = 256;

    std::vector<Rosette> rosettes;
    LargeArray<std::uint8_t> rosetteOfCell;

    Degrees flattest() const;
    Degrees steepest() const;
};

/// An absent cell takes the column values of the nearest block below it, or else above. Angles from
/// a column are rounded down to half a degree. Throws Error for a column or category that is not
/// there, and for an impossible angle. Warns of a zone that holds no block.
SlopeField slopeFieldOf(const BlockModel& model, const Slopes& slopes,
                        std::vector<std::string>& warnings);

} // namespace pitwright
