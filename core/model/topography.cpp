#include "core/model/topography.h"

#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pitwright {
namespace {

/// The surface's height in benches, at a few points in each column.
class GroundSamples {
public:
    GroundSamples(const Grid& grid, const TriangleMesh& surface)
        : perSide_(grid.columnCount() > 2'000'000 ? 2 : 4), width_(grid.nx * perSide_),
          depth_(grid.ny * perSide_), levels_(std::size_t(width_) * depth_, NAN), lowest_(levels_) {
        const GridFrame frame(grid);
        for (std::size_t face = 0; const auto& corners : surface.triangles) {
            stopIfCancelledAt(face++);
            std::array<Point, 3> at;
            std::ranges::transform(corners, at.begin(), [&](std::uint32_t corner) {
                const Point local = frame.fromWorld(surface.points[corner]);
                return Point{local.x * perSide_ - 0.5, local.y * perSide_ - 0.5, local.z};
            });
            draw(at);
        }
    }

    float highest() const {
        return std::accumulate(levels_.begin(), levels_.end(), 0.0F,
                               [](float a, float b) { return std::fmax(a, b); });
    }

    /// Where the surface has two sheets.
    struct Overlap {
        double columns = 0;
        double greatest = 0; ///< In benches.
        Point where;         ///< In cells.
    };

    Overlap overlap() const {
        constexpr float least = 0.02F;
        Overlap found;
        for (std::size_t sample = 0; sample < levels_.size(); ++sample) {
            const double gap = levels_[sample] - lowest_[sample];
            found.columns += gap > least ? 1.0 / (perSide_ * perSide_) : 0;
            if (gap > found.greatest) {
                found.greatest = gap;
                const std::size_t row = sample / width_;
                found.where = {(double(sample % width_) + 0.5) / perSide_,
                               (double(row) + 0.5) / perSide_};
            }
        }
        return found;
    }

    /// The mean of `measure` over a box's footprint; NaN where the surface does not reach it.
    template <class Measure>
    double meanOver(CellIndex cell, const RowBox& box, Measure measure) const {
        const auto span = [&](int index, std::size_t axis) {
            const auto sampleAt = [&](float part) {
                return index * perSide_ + std::clamp(int(part * float(perSide_)), 0, perSide_ - 1);
            };
            const float half = std::max(box.size[axis] / 2 - 0.5F / float(perSide_), 0.0F);
            return std::pair{sampleAt(box.centre[axis] - half), sampleAt(box.centre[axis] + half)};
        };
        const auto [west, east] = span(cell.x, 0);
        const auto [south, north] = span(cell.y, 1);
        double sum = 0;
        int count = 0;
        for (int y = south; y <= north; ++y) {
            for (int x = west; x <= east; ++x) {
                if (const float level = levels_[std::size_t(y) * width_ + x]; !std::isnan(level)) {
                    sum += measure(level);
                    ++count;
                }
            }
        }
        return count > 0 ? sum / count : NAN;
    }

    double shareBelow(CellIndex cell, const RowBox& box) const {
        const double bottom = double(cell.z) + box.centre[2] - box.size[2] / 2;
        const double share = meanOver(cell, box, [&](double level) {
            return std::clamp((level - bottom) / box.size[2], 0.0, 1.0);
        });
        // A surface drawn along block faces must not leave slivers.
        return share < 1e-4 ? 0 : share > 1 - 1e-4 ? 1 : share;
    }

private:
    void draw(const std::array<Point, 3>& corners) {
        const auto& [a, b, c] = corners;
        const double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
        if (!(std::abs(area) > 1e-12 && std::abs(area) < 1e30)) {
            return;
        }
        const auto from = [](double low, int end) {
            return int(std::clamp<double>(std::ceil(low - 1e-6), 0, end));
        };
        const auto to = [](double high, int end) {
            return int(std::clamp<double>(std::floor(high + 1e-6) + 1, 0, end));
        };
        // Towards b and c, and the least of all three, which is negative outside.
        const auto weightsAt = [&a = a, &b = b, &c = c, area](double x, double y) {
            const double towardsB = ((x - a.x) * (c.y - a.y) - (c.x - a.x) * (y - a.y)) / area;
            const double towardsC = ((b.x - a.x) * (y - a.y) - (x - a.x) * (b.y - a.y)) / area;
            return std::array{towardsB, towardsC,
                              std::min({towardsB, towardsC, 1 - towardsB - towardsC})};
        };
        const int endX = to(std::max({a.x, b.x, c.x}), width_);
        const int endY = to(std::max({a.y, b.y, c.y}), depth_);
        for (int y = from(std::min({a.y, b.y, c.y}), depth_); y < endY; ++y) {
            stopIfCancelledAt(++rowsDrawn_ * 16);
            for (int x = from(std::min({a.x, b.x, c.x}), width_); x < endX; ++x) {
                const auto [towardsB, towardsC, inside] = weightsAt(x, y);
                if (inside >= -1e-7) {
                    const std::size_t sample = std::size_t(y) * width_ + x;
                    const auto level = float(std::clamp(
                        a.z + towardsB * (b.z - a.z) + towardsC * (c.z - a.z), -1e9, 1e9));
                    levels_[sample] = std::fmax(levels_[sample], level);
                    // A sample on an edge goes to one side, or the top and the foot of an upright
                    // wall would overlap.
                    if (inside > 1e-6 || weightsAt(x + 1e-4, y + 1.7e-4)[2] > 0) {
                        lowest_[sample] = std::fmin(lowest_[sample], level);
                    }
                }
            }
        }
    }

    int perSide_;
    int width_;
    int depth_;
    std::vector<float> levels_;
    std::vector<float> lowest_;
    std::size_t rowsDrawn_ = 0;
};

void checkCoverage(BlockModel& model, const TriangleMesh& surface,
                   const std::filesystem::path& file) {
    const Grid& grid = model.grid;
    const auto countOf = [&](auto test) {
        return std::size_t(std::ranges::count_if(model.groundLevels, test));
    };
    const std::size_t missed = countOf([](float level) { return std::isnan(level); });
    if (countOf([](float level) { return level > 0; }) == 0) {
        const Point there = surface.points.at(surface.points.size() / 2);
        const Point here = grid.toWorld(grid.nx / 2.0, grid.ny / 2.0, grid.nz / 2.0);
        throw Error(
            Error::Kind::needsModelOption, {file},
            fmt::format(
                "the surface {} the model: it lies around {:.0f}, {:.0f}, {:.0f} and "
                "the model around {:.0f}, {:.0f}, {:.0f}. Are they in one coordinate system?",
                missed == grid.columnCount() ? "misses" : "is wholly below", there.x, there.y,
                there.z, here.x, here.y, here.z));
    }
    const auto areaOfColumns = [&](std::size_t columns) {
        return Doubt::Size{double(columns) * grid.blockSize.x * grid.blockSize.y,
                           Doubt::Unit::area};
    };
    if (const std::size_t sunk = countOf([](float level) { return level < 0; }); sunk > 0) {
        model.raise(
            {Doubt::Kind::groundCoverage,
             {file},
             fmt::format(
                 "the surface is below the model's bottom in {}, whose blocks all count as air.",
                 counted(sunk, "column")),
             areaOfColumns(sunk),
             "model.topography"});
    }
    if (missed > 0) {
        model.raise({Doubt::Kind::groundCoverage,
                     {file},
                     fmt::format("the surface misses {} of {}. There the blocks count whole, and "
                                 "absent cells are air.",
                                 grouped(double(missed)), counted(grid.columnCount(), "column")),
                     areaOfColumns(missed),
                     "model.topography"});
    }
}

void doubtOverlap(BlockModel& model, const GroundSamples::Overlap& overlap,
                  const std::filesystem::path& file) {
    if (overlap.columns == 0) {
        return;
    }
    std::vector<std::string> layers;
    for (const FileAccount& account : model.accounts) {
        for (const FileAccount::Part& part : account.parts) {
            if (account.file == file && part.isUsed && part.layer &&
                std::ranges::count(layers, *part.layer) == 0) {
                layers.push_back(*part.layer);
            }
        }
    }
    const Grid& grid = model.grid;
    const Point where = grid.toWorld(overlap.where.x, overlap.where.y, 0);
    const double area = overlap.columns * grid.blockSize.x * grid.blockSize.y;
    model.raise(
        {Doubt::Kind::groundConflict,
         {file},
         fmt::format("two surfaces overlap over an area of {}, up to {:.3g} apart near {:.0f}, "
                     "{:.0f}. The higher is taken as the ground. {}.",
                     grouped(area), overlap.greatest * grid.blockSize.z, where.x, where.y,
                     layers.size() > 1
                         ? "Choose with ‹model.topography_layer› among " + listed(layers)
                         : "Export the one that is meant by itself"),
         {area, Doubt::Unit::area},
         layers.size() > 1 ? "model.topography_layer" : "model.topography"});
}

/// Rock above the top bench must be paid for too.
void raiseGridToGround(BlockModel& model, float highest) {
    const Grid& grid = model.grid;
    if (highest > float(3 * grid.nz + 20)) {
        throw Error(
            Error::Kind::needsModelOption, {model.sources.back()},
            fmt::format("the surface rises to {:.0f}, far above the model's top at {:.0f}. Are "
                        "they in one unit and datum?",
                        grid.toWorld(0, 0, highest).z, grid.floorElevation(grid.nz)));
    }
    model.grid.nz = std::max(grid.nz, int(std::ceil(highest - 1e-3F)));
    model.grid.requireValid();
}

} // namespace

void applyTopography(BlockModel& model, const TriangleMesh& surface,
                     const std::filesystem::path& file) {
    const Grid& grid = model.grid;
    const GroundSamples samples(grid, surface);
    model.sources.push_back(file);
    model.groundLevels.resize(grid.columnCount());
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        stopIfCancelledAt(column);
        model.groundLevels[column] =
            float(samples.meanOver(grid.indexOf(column), {}, std::identity()));
    }
    checkCoverage(model, surface, file);
    doubtOverlap(model, samples.overlap(), file);
    raiseGridToGround(model, samples.highest());

    LargeArray<std::uint32_t> cellOfRow(model.table.rowCount);
    model.sharesBelowGround = LargeArray<double>(model.table.rowCount);
    tbb::parallel_for(std::size_t{0}, cellOfRow.size(), [&](std::size_t row) {
        stopIfCancelledAt(row);
        const std::uint32_t cell = model.cellOf(row);
        const double share =
            cell == BlockModel::none ? 0 : samples.shareBelow(grid.indexOf(cell), model.boxOf(row));
        const double stated = model.statedShares.empty() ? 1 : model.statedShares[row];
        model.sharesBelowGround[row] = std::fmin(share, stated);
        cellOfRow[row] = share == 0 ? BlockModel::none : cell;
    });
    LargeArray<float> listed(grid.cellCount());
    for (std::size_t row = 0; row < cellOfRow.size(); ++row) {
        stopIfCancelledAt(row);
        if (cellOfRow[row] != BlockModel::none) {
            listed[cellOfRow[row]] +=
                float(model.volumeOf(row) * model.shareBelowGround(row) / grid.cellVolume());
        }
    }
    tbb::parallel_for(std::size_t{0}, grid.cellCount(), [&](std::size_t cell) {
        stopIfCancelledAt(cell);
        const double rest = samples.shareBelow(grid.indexOf(cell), {}) - listed[cell];
        const double before = cell < model.fill.size() ? model.fill[cell] : 0;
        listed[cell] = float(std::isnan(rest)                       ? before
                             : rest > (listed[cell] > 0 ? 0.03 : 0) ? rest
                                                                    : 0);
    });
    model.fill = std::move(listed);
    model.placeRows(std::move(cellOfRow));
}

} // namespace pitwright
