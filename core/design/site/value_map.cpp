#include "core/design/site/value_map.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

/// Adds to each level what a column has above it.
void addColumn(const DesignSite& site, const BlockValues& values, std::size_t column,
               std::span<double> above) {
    const Grid& grid = site.grid();
    // A block that is marked as never to be mined must not swamp the sums of its neighbours.
    const auto moneyAt = [&](int z) {
        return std::max(values.money()[grid.cell(column, z)], -1e4 * values.greatest());
    };
    double whole = 0;
    int z = grid.nz - 1;
    for (int level = site.lifts(); level >= 0; --level) {
        const double benches = (site.elevationOf(level) - grid.origin.z) / grid.blockSize.z;
        for (; z >= 0 && z >= benches; --z) {
            whole += moneyAt(z);
        }
        const double share = std::clamp(z + 1 - benches, 0.0, 1.0);
        above[level] += whole + (z >= 0 ? share * moneyAt(z) : 0);
    }
}

} // namespace

ValueMap::ValueMap(const DesignSite& site, const BlockValues& values) : lifts_(site.lifts()) {
    const Grid& grid = site.grid();
    const ColumnBox box = site.columns();
    constexpr double mostTiles = 10'000;
    const int side = int(
        std::ceil(std::sqrt(double(box.endX - box.firstX) * (box.endY - box.firstY) / mostTiles)));
    origin_ = {box.firstX * grid.blockSize.x, box.firstY * grid.blockSize.y};
    size_ = {side * grid.blockSize.x, side * grid.blockSize.y};
    nx_ = (box.endX - box.firstX + side - 1) / side;
    ny_ = (box.endY - box.firstY + side - 1) / side;

    const std::size_t levels = lifts_ + 1;
    above_.resize(tileCount() * levels);
    toWest_.resize(std::size_t(lifts_) * ny_ * (nx_ + 1));
    tbb::parallel_for(0, ny_, [&](int row) {
        const auto aboveIn = [&](int tile) {
            return std::span(above_).subspan((std::size_t(row) * nx_ + tile) * levels, levels);
        };
        for (int y = box.firstY + row * side; y < std::min(box.firstY + (row + 1) * side, box.endY);
             ++y) {
            for (int x = box.firstX; x < box.endX; ++x) {
                addColumn(site, values, grid.column(x, y), aboveIn((x - box.firstX) / side));
            }
        }
        for (int lift = 0; lift < lifts_; ++lift) {
            double* sums = &toWest_[(std::size_t(lift) * ny_ + row) * (nx_ + 1)];
            for (int tile = 0; tile < nx_; ++tile) {
                sums[tile + 1] = sums[tile] + aboveIn(tile)[lift] - aboveIn(tile)[lift + 1];
            }
        }
    });
}

PlanPoint ValueMap::centreOf(std::size_t tile) const {
    const std::size_t row = tile / nx_;
    return origin_ + PlanPoint{(double(tile % nx_) + 0.5) * size_.x, (double(row) + 0.5) * size_.y};
}

double ValueMap::valueAbove(std::span<const float> levels) const {
    double sum = 0;
    for (std::size_t tile = 0; tile < levels.size(); ++tile) {
        if (const double level = std::max(levels[tile], 0.0F); level < lifts_) {
            const double* above = &above_[tile * (lifts_ + 1) + int(level)];
            sum += above[0] + (level - int(level)) * (above[1] - above[0]);
        }
    }
    return sum;
}

double ValueMap::westOf(double x, int row, int lift) const {
    const double tiles = std::clamp((x - origin_.x) / size_.x, 0.0, nx_ - 1e-9);
    const double* sums = &toWest_[(std::size_t(lift) * ny_ + row) * (nx_ + 1) + int(tiles)];
    return sums[0] + (tiles - int(tiles)) * (sums[1] - sums[0]);
}

double ValueMap::valueWithin(const Region& region, int lift) const {
    // Along each of some lines, an edge that runs north adds all to its west, and one that runs
    // south takes it away.
    constexpr int linesInARow = 4;
    const auto lineAt = [&](PlanPoint point) {
        return (point.y - origin_.y) / size_.y * linesInARow - 0.5;
    };
    const auto firstFrom = [&](double line) {
        return int(std::clamp<double>(std::ceil(line), 0, ny_ * linesInARow));
    };
    double sum = 0;
    for (const PlanPath& ring : region.rings) {
        PlanPoint from = ring.back();
        for (const PlanPoint& to : ring) {
            const double start = lineAt(from);
            const double end = lineAt(to);
            for (int line = firstFrom(std::min(start, end)); line < firstFrom(std::max(start, end));
                 ++line) {
                const double west =
                    westOf(from.x + (line - start) / (end - start) * (to.x - from.x),
                           line / linesInARow, lift);
                sum += end > start ? west : -west;
            }
            from = to;
        }
    }
    return sum / linesInARow;
}

} // namespace pitwright
