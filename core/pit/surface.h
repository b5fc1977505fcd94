#pragma once

#include "core/model/ground.h"
#include "core/pit/pit.h"

#include <array>
#include <vector>

namespace pitwright {

/// One exposed face of a block.
struct Face {
    enum class Part : std::uint8_t {
        pit,       ///< Laid bare by mining.
        ground,    ///< Exposed before mining too.
        modelSide, ///< Where the model ends.
    };
    static constexpr std::uint32_t noCell = ~std::uint32_t{0};

    std::array<CellIndex, 4> corners; ///< On the lattice; anticlockwise, seen from the air.
    std::uint32_t cell = noCell;      ///< The rock behind it. There is none under the lowest bench.
    int bench = 0;                    ///< The bench of the air in front of it.
    Part part = Part::ground;
};

/// The ground with the pit cut into it. Faces meet corner to corner, with no cracks.
std::vector<Face> minedGround(const Grid& grid, const Ground& ground, const Pit& pit);

/// The part of it that belongs to the rows of columns from `firstRow` up to `endRow`.
std::vector<Face> minedGroundOfRows(const Grid& grid, const Ground& ground, const Pit& pit,
                                    int firstRow, int endRow);

} // namespace pitwright
