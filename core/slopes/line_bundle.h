#pragma once

#include "core/slopes/line_search.h"

#include <array>

namespace pitwright {

/// Cells of one tile of columns, at which lines may start, or end.
struct LineEnds {
    struct Column {
        int x = 0;
        int y = 0;
        int lowest = 0;
        int highest = 0;
    };

    std::array<Column, std::size_t{WeakestRock::tileSide} * WeakestRock::tileSide> columns;
    std::size_t columnCount = 0;
    int cellCount = 0;

    // The box round them, with both its ends.
    int west = Grid::maxCellsAlongSide;
    int east = -1;
    int south = Grid::maxCellsAlongSide;
    int north = -1;
    int lowest = Grid::maxBenches;
    int highest = -1;

    const Column* begin() const { return columns.data(); }
    const Column* end() const { return columns.data() + columnCount; }

    /// Unless it has no cell.
    void add(const Column& column) {
        if (column.lowest > column.highest) {
            return;
        }
        columns[columnCount++] = column;
        cellCount += column.highest - column.lowest + 1;
        west = std::min(west, column.x);
        east = std::max(east, column.x);
        south = std::min(south, column.y);
        north = std::max(north, column.y);
        lowest = std::min(lowest, column.lowest);
        highest = std::max(highest, column.highest);
    }
};

/// Searches the lines between two tiles, for a LineSearch.
///
/// The weakest rock that they can meet on each bench bounds their runs. That narrows the cells at
/// which one that binds can start and end, which narrows the rock that it can meet; and so on.
class LineBundle {
public:
    LineBundle(const ZoneRule& rule, const WeakestRock& weakest, const RunStacks& stacks,
               const LineSearch::Query& query);

    void search(const LineEnds& feet, const LineEnds& tops);

private:
    template <class CodeAt>
    void sumRuns(int lowest, int highest, CodeAt codeAt);
    void boundByBox(const LineEnds& feet, const LineEnds& tops);
    void boundByCorridor(const LineEnds& feet, const LineEnds& tops);
    double positionOf(const LineEnds::Column& column) const;
    double leastSlackOf(const LineEnds::Column& foot) const;
    void narrowThenSearch(const LineEnds& feet, const LineEnds& tops, bool isBoundByCorridor);
    void searchCorridor(const LineEnds& feet, const LineEnds& tops);
    void testAllLines(const LineEnds& feet, const LineEnds& tops) const;
    void testLines(const LineEnds::Column& foot, const LineEnds::Column& top) const;
    void testLinesAbove(CellIndex foot, const Step& step, double needed, unsigned benches) const;

    const ZoneRule& rule_;
    const WeakestRock& weakest_;
    const RunStacks& stacks_;
    const LineSearch::Query& query_;
    int reach_;
    double flattestRun_; ///< In a bench.
    /// By bench. No line in hand that is of interest runs further than these differ at its ends.
    std::vector<double> runUpTo_;

    // Of the two tiles in hand.
    const double* halfRuns_ = nullptr;
    double leastRun_ = 0;
    double share_ = 1;
    int originX_ = 0;
    int originY_ = 0;
    double positionPerX_ = 0;
    double positionPerY_ = 0;
};

} // namespace pitwright
