#pragma once

#include "core/model/grid.h"

#include <cmath>
#include <vector>

namespace pitwright {

/// A number at the centre of each column of a grid; NaN where there is none. Positions are in
/// cells.
class ColumnField {
public:
    template <class Number>
    ColumnField(const Grid& grid, const std::vector<Number>& byColumn)
        : nx_(grid.nx), ny_(grid.ny), numbers_(std::size_t(nx_ + 2) * (ny_ + 2), NAN) {
        for (int y = 0; y < ny_; ++y) {
            for (int x = 0; x < nx_; ++x) {
                at(x, y) = static_cast<float>(byColumn[grid.column(x, y)]);
            }
        }
    }

    /// From -1 to the grid's count.
    float at(int x, int y) const { return numbers_[indexOf(x, y)]; }
    float& at(int x, int y) { return numbers_[indexOf(x, y)]; }
    bool has(int x, int y) const { return !std::isnan(at(x, y)); }
    /// The mean of the columns that meet there, as on a LevelSurface.
    float atCorner(int x, int y) const;
    /// Anywhere. NaN off the columns that have a number.
    float sample(double x, double y) const;
    /// How much it rises in a cell along x, and along y.
    std::pair<float, float> gradientAt(int x, int y) const;

    /// Each is mixed with its neighbours, by weights of 1, 2 and 1 along each axis.
    ColumnField blurred() const;

private:
    /// There is a border of NaN, so that neighbours need no test of bounds.
    std::size_t indexOf(int x, int y) const { return std::size_t(y + 1) * (nx_ + 2) + x + 1; }

    int nx_;
    int ny_;
    std::vector<float> numbers_;
};

} // namespace pitwright
