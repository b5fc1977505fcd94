#include "core/solver/cones/cone_sweep.h"

#include "core/support/vector_code.h"

#include <algorithm>

namespace pitwright {
namespace {

/// Columns that one vector instruction takes. Rows are padded to a whole number of them.
constexpr int lanes = 16;

struct Source {
    const Bench* row = nullptr;
    Bench rise = 0;
};

PITWRIGHT_VECTOR_CODE void lowerRow(Bench* __restrict row, int count,
                                    std::span<const Source> sources) {
    for (const Source& source : sources) {
        const Bench* __restrict from = source.row;
        const Bench rise = source.rise;
        for (int x = 0; x < count / lanes * lanes; ++x) {
            row[x] = std::min(row[x], static_cast<Bench>(from[x] + rise));
        }
    }
}

class LevelSweep {
public:
    LevelSweep(const Grid& grid, std::span<const Step> steps)
        : grid_(grid), count_((grid.nx + lanes - 1) / lanes * lanes), margin_(grid.nx),
          levels_(static_cast<std::size_t>(grid.ny) * (margin_ + count_) + margin_ + lanes,
                  static_cast<Bench>(grid.nz)),
          changedAt_(grid.ny), lowered_(count_) {
        for (const Step& step : steps) {
            if (std::abs(step.dx) >= grid.nx) {
                continue;
            }
            if (step.dy != 0) {
                if (step.dy > 0) {
                    northwards_.push_back(step);
                } else {
                    southwards_.push_back(step);
                }
                continue;
            }
            // With its doubles, a step is taken any number of times in one go.
            for (Step multiple = step;
                 multiple.dx != 0 && std::abs(multiple.dx) < grid.nx && multiple.dz < grid.nz;
                 multiple = {2 * multiple.dx, 0, 2 * multiple.dz}) {
                alongRow_.push_back(multiple);
            }
        }
    }

    void run(std::span<Bench> levels, std::span<const Bench> settled) {
        for (int y = 0; y < grid_.ny; ++y) {
            const std::span<const Bench> own = levels.subspan(grid_.column(0, y), grid_.nx);
            std::ranges::copy(own, rowAt(y));
            if (!std::ranges::equal(own, settled.subspan(grid_.column(0, y), grid_.nx))) {
                changedAt_[y] = 1;
                closeRow(y);
            }
        }
        for (int pass = 1; std::ranges::max(changedAt_) >= pass - 1; ++pass) {
            const bool isNorthwards = pass % 2 == 1;
            for (int row = 0; row < grid_.ny; ++row) {
                pullInto(isNorthwards ? row : grid_.ny - 1 - row,
                         isNorthwards ? northwards_ : southwards_, pass);
            }
        }
        for (int y = 0; y < grid_.ny; ++y) {
            std::copy_n(rowAt(y), grid_.nx, &levels[grid_.column(0, y)]);
        }
    }

private:
    Bench* rowAt(int y) {
        return &levels_[static_cast<std::size_t>(y) * (margin_ + count_) + margin_];
    }

    /// Only from the rows that have changed since the last pass in this direction.
    void pullInto(int y, std::span<const Step> steps, int pass) {
        sources_.clear();
        for (const Step& step : steps) {
            const int from = y - step.dy;
            if (from >= 0 && from < grid_.ny && changedAt_[from] >= std::max(pass - 1, 1)) {
                sources_.push_back({rowAt(from) - step.dx, static_cast<Bench>(step.dz)});
            }
        }
        if (!sources_.empty() && lower(y, sources_)) {
            changedAt_[y] = pass;
            closeRow(y);
        }
    }

    void closeRow(int y) {
        sources_.clear();
        for (const Step& step : alongRow_) {
            sources_.push_back({rowAt(y) - step.dx, static_cast<Bench>(step.dz)});
        }
        while (lower(y, sources_)) {
        }
    }

    /// True if the row changed.
    bool lower(int y, std::span<const Source> sources) {
        std::copy_n(rowAt(y), count_, lowered_.begin());
        lowerRow(lowered_.data(), count_, sources);
        if (std::equal(rowAt(y), rowAt(y) + grid_.nx, lowered_.begin())) {
            return false;
        }
        std::copy_n(lowered_.begin(), grid_.nx, rowAt(y));
        return true;
    }

    const Grid& grid_;
    int count_;
    int margin_; ///< Between rows, at the level of no cell, so that no step needs a test of bounds.
    std::vector<Bench> levels_;
    std::vector<int> changedAt_; ///< By row: the last pass that changed it, or 0.
    std::vector<Step> northwards_;
    std::vector<Step> southwards_;
    std::vector<Step> alongRow_;
    std::vector<Source> sources_;
    std::vector<Bench> lowered_;
};

} // namespace

void sweepLevels(const Grid& grid, std::span<const Step> steps, std::span<Bench> levels,
                 std::span<const Bench> settled) {
    LevelSweep(grid, steps).run(levels, settled);
}

} // namespace pitwright
