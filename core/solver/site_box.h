#pragma once

#include "core/slopes/precedence_pattern.h"
#include "core/support/error.h"

#include <limits>

namespace pitwright {

using Site = std::uint32_t;

/// Numbers the cells of a grid column by column, in a box with so much padding that a step is one
/// addition, with no test of bounds. Sites for vertices that are not cells come after the box.
class SiteBox {
public:
    /// Throws Error (a bad setting) if the sites would not fit in their type.
    SiteBox(const Grid& grid, Step longest)
        : stackSize_(grid.nz + longest.dz), stacksInRow_(grid.nx + longest.dx),
          marginRows_(longest.dy + 1) {
        // One margin serves both sides: stepping off a row's start lands in the last row's margin.
        const std::size_t size =
            std::size_t{stackSize_} * stacksInRow_ * (grid.ny + 2 * marginRows_);
        constexpr std::size_t roomAfter = 1 << 16;
        if (size + roomAfter > std::numeric_limits<Site>::max()) {
            throw Error::badSetting("the model is too large for this reach: use fewer benches");
        }
        size_ = static_cast<Site>(size);
    }

    Site size() const { return size_; }
    bool isCell(Site site) const { return site < size_; }

    Site siteOf(const CellIndex& cell) const {
        return ((cell.y + marginRows_) * stacksInRow_ + cell.x) * stackSize_ + cell.z;
    }

    CellIndex cellAt(Site site) const {
        const Site stack = stackOf(site);
        return {static_cast<int>(stack % stacksInRow_),
                static_cast<int>(stack / stacksInRow_) - marginRows_,
                static_cast<int>(site % stackSize_)};
    }

    std::ptrdiff_t offsetOf(const Step& step) const {
        return (std::ptrdiff_t{step.dy} * stacksInRow_ + step.dx) * stackSize_ + step.dz;
    }

    /// A stack is a column of the box.
    Site stackOf(Site site) const { return site / stackSize_; }

private:
    Site stackSize_;
    Site stacksInRow_;
    int marginRows_;
    Site size_ = 0;
};

/// The tail needs the head.
struct SiteArc {
    Site tail = 0;
    Site head = 0;
};

} // namespace pitwright
