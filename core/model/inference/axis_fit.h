#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

// Finds the evenly spaced cells that rounded centroids lie on, along one axis.
namespace pitwright {

/// A coordinate, and how many rows have it.
struct Station {
    double coordinate = 0;
    std::size_t rows = 0;
};

struct Axis {
    /// How far from a centre a rounded coordinate may lie, in cells. Enough for 12.5 m blocks given
    /// to the metre; too little for the sub-blocks of an eightfold split.
    static constexpr double tolerance = 0.06;

    double origin = 0;
    double size = 1;
    double count = 0; ///< Not an integer type: a stray coordinate can make it huge.

    int cellAt(double coordinate) const { return static_cast<int>((coordinate - origin) / size); }
    bool holds(double coordinate) const {
        const double position = (coordinate - origin) / size;
        return position > 0 && position < count &&
               std::abs(position - std::floor(position) - 0.5) <= tolerance;
    }

    /// True for a sub-block that lies within one cell.
    bool holdsPart(double coordinate, double length) const {
        const double position = (coordinate - origin) / size;
        const double part = length / size;
        return position > 0 && position < count && part > 0 &&
               std::abs(position - std::floor(position) - 0.5) + part / 2 <=
                   0.5 + std::min(tolerance, 0.2 * part);
    }
};

/// The number with fewest decimals within `slack` of `number`: 12.5 rather than 12.4999987.
double roundest(double number, double slack);

/// Sorted, and without NaN. Coordinates that differ only in the third decimal count as one, and so
/// do those within `noise`.
std::vector<Station> distinctCoordinates(std::span<const double> coordinates, double noise);

/// The spacing that most rows keep. Empty if there is only one station.
std::optional<double> commonSpacing(const std::vector<Station>& stations, double noise);

/// Cells of `size`, in step with most rows, from `origin` or else from the lowest station.
Axis fitAxis(const std::vector<Station>& stations, double size, std::optional<double> origin);

} // namespace pitwright
