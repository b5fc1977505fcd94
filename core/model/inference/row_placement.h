#pragma once

#include "core/model/block_model.h"
#include "core/model/inference/axis_fit.h"

namespace pitwright {

using Triple = std::array<std::span<const double>, 3>;

/// What is known of one axis before its rows are looked at.
struct AxisHints {
    std::optional<double> size;
    std::optional<double> origin;
    std::optional<int> count;
    /// Coordinates this close together count as one.
    double noise = 0;
};

/// One attempt to lay rows on a lattice whose axes are those of their coordinates.
class Placement {
public:
    /// With `sizes`, a row may be any part of one cell. NaN marks a row that fits nowhere.
    Placement(const Triple& centres, const std::optional<Triple>& sizes,
              const std::array<AxisHints, 3>& hints);

    const std::array<Axis, 3>& axes() const { return axes_; }
    /// True if the axis has one station, so that its size was borrowed from another.
    bool sizeIsUnknown(std::size_t axis) const { return sizeIsUnknown_[axis]; }

    std::size_t strayCount() const { return strayCount_; }
    /// The first few.
    const std::vector<std::size_t>& strayRows() const { return strayRows_; }
    /// The first axis along which the row is off the grid, if any.
    std::optional<std::size_t> faultOf(std::size_t row) const;

    /// True if the cells are out of all proportion to the rows.
    bool isVast() const;
    /// True if few stations along this axis have a neighbour, as when the lattice is finer than the
    /// blocks: parents and their sub-blocks all lie on one such, and so do rounded coordinates.
    bool isTooFine(std::size_t axis) const { return tooFine_[axis]; }

    /// Sets the counts and block size of the model's grid, its rows' cells, and their boxes if any
    /// is not a whole cell. Strays are left out. Throws Error for rows that overlap.
    void applyTo(BlockModel& model) const;

private:
    void fitAlong(std::size_t axis, const std::vector<Station>& stations, const AxisHints& hints);
    void findStrays();
    void addBoxes(BlockModel& model, std::span<const std::uint32_t> cellOfRow) const;

    Triple centres_;
    std::optional<Triple> sizes_;
    std::array<Axis, 3> axes_;
    std::array<bool, 3> sizeIsUnknown_{};
    std::array<bool, 3> tooFine_{};
    bool hasSubBlocks_ = false;
    std::size_t strayCount_ = 0;
    std::vector<std::size_t> strayRows_;
};

/// True if a grid of `counts` is out of all proportion to so many rows, or past Grid's limits.
bool isVastFor(std::size_t rows, const std::array<double, 3>& counts);

} // namespace pitwright
