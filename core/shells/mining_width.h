#pragma once

#include "core/shells/shells.h"

namespace pitwright {

/// The rock on one bench of a pushback that is too narrow to work.
struct NarrowPlace {
    std::size_t pushback = 0; ///< From 0.
    int bench = 0;
    bool isBottom = false; ///< True below the pushback before; otherwise it is a strip beside it.
    std::size_t cells = 0;
    Point example;
};

struct NarrowRock {
    std::vector<NarrowPlace> places; ///< By pushback, from the top down.
    std::vector<bool> cells;         ///< Empty if there are no places.
};

/// A cell is narrow unless it lies in or beside a disc of diameter `width` that fits, on its bench,
/// within its own pushback and the natural air. The void of earlier pushbacks is no room to work
/// in. "Beside" forgives the single cells that any staircase leaves.
NarrowRock findNarrowRock(const Grid& grid, const Ground& ground, const Shells& shells,
                          std::span<const std::size_t> pushbacks, double width);

} // namespace pitwright
