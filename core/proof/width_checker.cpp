#include "core/proof/width_checker.h"

#include "core/support/wide_integer.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

/// Counts the marks in any box of a table, in constant time. A box may reach beyond the table.
class MarkCounts {
public:
    template <class IsMarked>
    MarkCounts(int columns, int rows, IsMarked isMarked)
        : columns_(columns), rows_(rows), sums_(std::size_t(columns + 1) * (rows + 1)) {
        for (int y = 0; y < rows; ++y) {
            for (int x = 0; x < columns; ++x) {
                sums_[std::size_t(y + 1) * (columns + 1) + x + 1] =
                    (isMarked(x, y) ? 1 : 0) + upTo(x, y + 1) + upTo(x + 1, y) - upTo(x, y);
            }
        }
    }

    std::int64_t inBox(int x, int y, int alongX, int alongY) const {
        return upTo(x + alongX, y + alongY) - upTo(x, y + alongY) - upTo(x + alongX, y) +
               upTo(x, y);
    }

private:
    std::int64_t upTo(int x, int y) const {
        return sums_[std::size_t(std::clamp(y, 0, rows_)) * (columns_ + 1) +
                     std::clamp(x, 0, columns_)];
    }

    int columns_;
    int rows_;
    std::vector<std::int64_t> sums_;
};

class MinablePitCheck {
public:
    MinablePitCheck(const WidthTerms& terms, const WidthClaim& claim)
        : terms_(terms), grid_(terms.grid), claim_(claim),
          alongX_(cellsAcross(grid_.blockSize.x, grid_.nx)),
          alongY_(cellsAcross(grid_.blockSize.y, grid_.ny)) {}

    Verdict ofLimitsAndValue() const {
        WideInteger value = 0;
        for (std::size_t column = 0; column < grid_.columnCount(); ++column) {
            const int floor = claim_.floors[column];
            if (floor > floorBefore(column)) {
                return {"a pushback does not hold the one before"};
            }
            if (!terms_.allowedFrom.empty() && floor < terms_.allowedFrom[column]) {
                return {"the pit takes ground that its limits forbid"};
            }
            for (int z = floor; claim_.value && z < grid_.nz; ++z) {
                value += terms_.values[grid_.cell(column, z)];
            }
        }
        for (const Charge& charge : terms_.values.charges()) {
            const auto isMined = [&](std::size_t cell) {
                return grid_.indexOf(cell).z >= claim_.floors[grid_.columnOf(cell)];
            };
            if (std::ranges::any_of(charge.cells, isMined)) {
                value += terms_.values.toAmount(-charge.cost);
            }
        }
        return {claim_.value && value != *claim_.value ? "the pit is not worth what is claimed"
                                                       : ""};
    }

    Verdict ofBench(int z) const {
        int west = grid_.nx;
        int east = -1;
        int south = grid_.ny;
        int north = -1;
        for (int y = 0; y < grid_.ny; ++y) {
            for (int x = 0; x < grid_.nx; ++x) {
                if (isAddedRock(x, y, z)) {
                    west = std::min(west, x);
                    east = std::max(east, x);
                    south = std::min(south, y);
                    north = y;
                }
            }
        }
        if (east < 0) {
            return {};
        }
        // The corner of every rectangle that could hold such a cell lies in this window.
        const int firstX = west - alongX_ + 1;
        const int firstY = south - alongY_ + 1;
        const MarkCounts inTheWay(
            east - firstX + alongX_, north - firstY + alongY_,
            [&](int x, int y) { return isInTheWay(firstX + x, firstY + y, z); });
        const MarkCounts clearCorners(east - firstX + 1, north - firstY + 1, [&](int x, int y) {
            return inTheWay.inBox(x, y, alongX_, alongY_) == 0;
        });
        for (int y = south; y <= north; ++y) {
            for (int x = west; x <= east; ++x) {
                if (isAddedRock(x, y, z) &&
                    clearCorners.inBox(x - west, y - south, alongX_, alongY_) == 0) {
                    return {fmt::format("the cell at {}, {} on bench {} is narrower than the width",
                                        x, y, z)};
                }
            }
        }
        return {};
    }

private:
    /// More than the grid has would only add what is beyond its side.
    int cellsAcross(double cellSize, int most) const {
        int cells = 1;
        while (cells < most && cells * cellSize < terms_.width * (1 - 1e-9)) {
            ++cells;
        }
        return cells;
    }

    int floorBefore(std::size_t column) const {
        return claim_.before.empty() ? grid_.nz : claim_.before[column];
    }

    bool isAddedRock(int x, int y, int z) const {
        const std::size_t column = grid_.column(x, y);
        return z >= claim_.floors[column] && z < floorBefore(column) && z < terms_.tops[column];
    }

    /// Rock that stays, or the void where an earlier pushback took rock.
    bool isInTheWay(int x, int y, int z) const {
        return grid_.hasColumn(x, y) && z < terms_.tops[grid_.column(x, y)] &&
               !isAddedRock(x, y, z);
    }

    const WidthTerms& terms_;
    const Grid& grid_;
    const WidthClaim& claim_;
    int alongX_;
    int alongY_;
};

} // namespace

Verdict checkMinablePit(const PitProver& slopes, const WidthTerms& terms, const WidthClaim& claim,
                        const Progress& progress) {
    Verdict verdict = slopes.checkSlopes(claim.floors, claim.before, progress);
    const MinablePitCheck check(terms, claim);
    if (verdict.proven()) {
        verdict = check.ofLimitsAndValue();
    }
    for (int z = 0; z < terms.grid.nz && verdict.proven() && !progress.cancelled(); ++z) {
        verdict = check.ofBench(z);
    }
    return progress.cancelled() ? Verdict{"the check was cancelled"} : verdict;
}

} // namespace pitwright
