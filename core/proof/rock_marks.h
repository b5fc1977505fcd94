#pragma once

#include "core/proof/cone_definition.h"

namespace pitwright {

/// What the checker of zoned walls knows of the rock: the slopes in each direction, and which of
/// them may be met in each window of columns.
///
/// A mark says which rosettes may be in some rock: as a set, if they are few enough, or else as the
/// flattest's place in order.
class RockMarks {
public:
    /// Lines are bounded between square patches of columns.
    static constexpr int patchSide = 4;
    /// A patch, moved by up to its own side and rounded to whole cells, from the even column
    /// before.
    static constexpr int windowSide = 2 * patchSide + 2;
    /// How many benches of a column are summed at once.
    static constexpr int vectorLength = 16;

    /// A line in plan: its length, and each rosette's run in half a bench.
    struct Bearing {
        double distance = 0;
        const double* halfRuns = nullptr;
    };

    /// The cone must have a field.
    explicit RockMarks(const ConeDefinition& cone);

    const ConeDefinition& cone() const { return cone_; }
    int reachX() const { return reachX_; }
    int reachY() const { return reachY_; }

    const Bearing& bearingOf(int dx, int dy) const {
        return bearings_[(dy + reachY_) * (2 * reachX_ + 1) + dx + reachX_];
    }

    /// By bench: of the window from this column, or the even one before it.
    const std::uint8_t* windowAt(std::size_t x, std::size_t y) const {
        return &windows_[(y / 2 * windowsAlongX_ + x / 2) * cone_.grid.nz];
    }

    /// By bench, and a vector's length more: each cell's flattest run in half a bench, in units,
    /// with the next whole one. The next column's follow.
    const std::uint8_t* unitsAt(std::size_t column) const {
        return &units_[column * cone_.grid.nz];
    }
    double unit() const { return unit_; }

    void mergeInto(std::uint8_t* marks, const std::uint8_t* more, int count) const;

    /// By mark: the run in half a bench, for lines between patches so far apart. A little high, to
    /// cover rounding in their sums.
    std::vector<double> runsOfMarks(int patchesX, int patchesY) const;

private:
    void tabulateBearings();
    void markRosettes();
    void widenMarks();
    void stackUnits();
    std::uint8_t merged(std::uint8_t one, std::uint8_t other) const {
        return marksAreSets_ ? one | other : std::max(one, other);
    }

    ConeDefinition cone_;
    int reachX_;
    int reachY_;
    bool isSameAllRound_;
    bool marksAreSets_;
    int windowsAlongX_;
    std::vector<double> halfRuns_;
    std::vector<Bearing> bearings_;
    std::vector<std::uint8_t> markOfRosette_;
    LargeArray<std::uint8_t> windows_;
    double unit_ = 0;
    LargeArray<std::uint8_t> units_;
};

} // namespace pitwright
