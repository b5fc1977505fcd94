#include "core/model/topography.h"

#include "core/model/surface_levels.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pitwright {
namespace {

/// Where a surface has two sheets.
struct SheetOverlap {
    double columns = 0;
    double greatest = 0; ///< In benches.
    Point where;         ///< In cells.
};

SheetOverlap overlapOfSheets(const SampledSurface& surface) {
    constexpr float least = 0.02F;
    const SurfaceLevels& highest = surface.highest;
    SheetOverlap found;
    for (int y = 0; y < highest.depth; ++y) {
        for (int x = 0; x < highest.width; ++x) {
            const double gap = highest.at(x, y) - surface.lowest.at(x, y);
            found.columns += gap > least ? 1.0 / (highest.perSide * highest.perSide) : 0;
            if (gap > found.greatest) {
                found.greatest = gap;
                found.where = {highest.placeOf(x), highest.placeOf(y)};
            }
        }
    }
    return found;
}

/// The mean of `measure` over a box's footprint; NaN where the surface does not reach it.
template <class Measure>
double meanOverBox(const SurfaceLevels& ground, CellIndex cell, const RowBox& box,
                   Measure measure) {
    const auto [west, east] = ground.spanUnder(box, 0, cell.x);
    const auto [south, north] = ground.spanUnder(box, 1, cell.y);
    double sum = 0;
    int count = 0;
    for (int y = south; y <= north; ++y) {
        for (int x = west; x <= east; ++x) {
            if (const float level = ground.at(x, y); !std::isnan(level)) {
                sum += measure(level);
                ++count;
            }
        }
    }
    return count > 0 ? sum / count : NAN;
}

double shareBelow(const SurfaceLevels& ground, CellIndex cell, const RowBox& box) {
    const double bottom = double(cell.z) + box.centre[2] - box.size[2] / 2;
    const double share = meanOverBox(ground, cell, box, [&](double level) {
        return std::clamp((level - bottom) / box.size[2], 0.0, 1.0);
    });
    // A surface drawn along block faces must not leave slivers.
    return share < 1e-4 ? 0 : share > 1 - 1e-4 ? 1 : share;
}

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

void doubtOverlap(BlockModel& model, const SheetOverlap& overlap,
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
    SampledSurface sampled(grid, surface, grid.columnCount() > 2'000'000 ? 2 : 4);
    const SurfaceLevels& samples = sampled.highest;
    model.sources.push_back(file);
    model.groundLevels.resize(grid.columnCount());
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        stopIfCancelledAt(column);
        model.groundLevels[column] =
            float(meanOverBox(samples, grid.indexOf(column), {}, std::identity()));
    }
    checkCoverage(model, surface, file);
    doubtOverlap(model, overlapOfSheets(sampled), file);
    raiseGridToGround(model, std::accumulate(samples.levels.begin(), samples.levels.end(), 0.0F,
                                             [](float a, float b) { return std::fmax(a, b); }));

    LargeArray<std::uint32_t> cellOfRow(model.table.rowCount);
    model.sharesBelowGround = LargeArray<double>(model.table.rowCount);
    tbb::parallel_for(std::size_t{0}, cellOfRow.size(), [&](std::size_t row) {
        stopIfCancelledAt(row);
        const std::uint32_t cell = model.cellOf(row);
        const double share = cell == BlockModel::none
                                 ? 0
                                 : shareBelow(samples, grid.indexOf(cell), model.boxOf(row));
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
        const double rest = shareBelow(samples, grid.indexOf(cell), {}) - listed[cell];
        const double before = cell < model.fill.size() ? model.fill[cell] : 0;
        listed[cell] = float(std::isnan(rest)                       ? before
                             : rest > (listed[cell] > 0 ? 0.03 : 0) ? rest
                                                                    : 0);
    });
    model.fill = std::move(listed);
    model.placeRows(std::move(cellOfRow));
    model.topography = std::make_shared<const SurfaceLevels>(std::move(sampled.highest));
}

} // namespace pitwright
