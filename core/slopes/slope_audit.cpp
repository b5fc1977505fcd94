#include "core/slopes/slope_audit.h"

#include "core/slopes/precedence_pattern.h"
#include "core/support/vector_code.h"

#include <tbb/blocked_range.h>
#include <tbb/parallel_reduce.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace pitwright {
namespace {

/// The stretch of one row of columns that the pit has entered.
struct PitRow {
    int y = 0;
    int begin = 0;
    int end = 0;
    int deepest = 0;
};

PITWRIGHT_VECTOR_CODE Bench greatestRise(const Bench* from, const Bench* to, int count) {
    Bench greatest = 0;
    for (int index = 0; index < count; ++index) {
        greatest = std::max(greatest, static_cast<Bench>(to[index] - from[index]));
    }
    return greatest;
}

/// All pairs at one offset share a distance and an azimuth, so only their greatest rise matters.
class Audit {
public:
    Audit(const Grid& grid, const Rosette& rosette, std::span<const Bench> lowestMined,
          std::span<const Bench> highestRock)
        : grid_(grid), rosette_(rosette), lowestMined_(lowestMined), highestRock_(highestRock) {
        for (int y = 0; y < grid.ny; ++y) {
            PitRow row{y, grid.nx, 0, grid.nz};
            for (int x = 0; x < grid.nx; ++x) {
                if (const int bench = lowestMined[grid.column(x, y)]; bench < grid.nz) {
                    row = {y, std::min(row.begin, x), x + 1, std::min(row.deepest, bench)};
                }
            }
            if (row.begin < row.end) {
                pitRows_.push_back(row);
            }
            rowTops_.push_back(std::ranges::max(highestRock.subspan(grid.column(0, y), grid.nx)));
        }
        relief_ = std::ranges::max(rowTops_) - std::ranges::min(lowestMined);
    }

    /// How many cells away a line can still be too steep.
    int reach(double cellSize, int cells) const {
        const double run = relief_ * grid_.blockSize.z / std::tan(rosette_.flattest().radians());
        return static_cast<int>(std::clamp<double>(run / cellSize + 1, 0, cells - 1));
    }

    /// The greater of `worst` and the error at this offset, in degrees.
    double worstAt(int dx, int dy, double worst) const {
        const double allowed = rosette_.angleAt(grid_.azimuth(dx, dy)).value;
        if (allowed + worst >= 90) {
            return worst;
        }
        const double distance = grid_.distance(dx, dy) / grid_.blockSize.z;
        const double harmless = distance * std::tan(Degrees{allowed + worst}.radians());
        if (harmless >= relief_) {
            return worst;
        }
        int rise = 0;
        for (const PitRow& row : pitRows_) {
            const int y = row.y + dy;
            const int begin = std::max(row.begin, -dx);
            const int end = std::min(row.end, grid_.nx - dx);
            if (y >= 0 && y < grid_.ny && begin < end && rowTops_[y] - row.deepest > harmless) {
                rise = std::max<int>(rise, greatestRise(&lowestMined_[grid_.column(begin, row.y)],
                                                        &highestRock_[grid_.column(begin + dx, y)],
                                                        end - begin));
            }
        }
        if (rise <= harmless) {
            return worst;
        }
        return std::max(worst, Degrees::fromRadians(std::atan2(rise, distance)).value - allowed);
    }

private:
    const Grid& grid_;
    const Rosette& rosette_;
    std::span<const Bench> lowestMined_;
    std::span<const Bench> highestRock_;
    std::vector<PitRow> pitRows_;
    std::vector<int> rowTops_;
    int relief_ = 0;
};

} // namespace

Degrees measureSlopeError(const Grid& grid, const Rosette& rosette,
                          std::span<const Bench> lowestMined, std::span<const Bench> highestRock) {
    const Audit audit(grid, rosette, lowestMined, highestRock);
    const int reachX = audit.reach(grid.blockSize.x, grid.nx);
    const int reachY = audit.reach(grid.blockSize.y, grid.ny);
    using Range = tbb::blocked_range<int>;
    const double worst = tbb::parallel_reduce(
        Range(-reachY, reachY + 1), 0.0,
        [&](const Range& range, double soFar) {
            for (int dy = range.begin(); dy < range.end(); ++dy) {
                for (int dx = -reachX; dx <= reachX; ++dx) {
                    soFar = audit.worstAt(dx, dy, soFar);
                }
            }
            return soFar;
        },
        [](double a, double b) { return std::max(a, b); });
    // Rounded, so that the last bit of an arc tangent cannot make it depend on the order of work.
    return {std::round(worst * 1e6) / 1e6};
}

} // namespace pitwright
