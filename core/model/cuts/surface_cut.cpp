#include "core/model/cuts/surface_cut.h"

#include "core/model/rows_of_cells.h"
#include "core/support/error.h"
#include "core/support/interruption.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <optional>

namespace pitwright {
namespace {

/// In benches. Within this, a surface is the ground.
constexpr double groundTolerance = 0.02;

/// Cuts one column after another.
class ColumnCutter {
public:
    ColumnCutter(const SurfaceLevels& surface, const BlockModel& model, const Ground& ground,
                 const LevelSurface& natural, const std::optional<RowsOfCells>& rowsOfCells)
        : surface_(surface), model_(model), ground_(ground), natural_(natural),
          rowsOfCells_(rowsOfCells) {}

    /// Sets the column's floor and level in `whole`.
    void cutColumn(int x, int y, SurfaceCut& whole) {
        const std::size_t column = model_.grid.column(x, y);
        if (!gatherSamples(x, y)) {
            return;
        }
        const double level = meanLevelLeft(natural_.levels()[column]);
        if (!std::isnan(level) && level < natural_.levels()[column] - 1e-6) {
            whole.parts.levels[column] =
                static_cast<float>(std::max<double>(level, ground_.base[column]));
        }
        ordered_ = cut_;
        const auto median = ordered_.begin() + (std::ssize(ordered_) - 1) / 2;
        std::ranges::nth_element(ordered_, median);
        whole.floors[column] = static_cast<Bench>(benchAt(std::ceil(*median - 0.5)));
        const auto [lowest, highest] = std::ranges::minmax(cut_);
        for (int z = benchAt(std::floor(lowest)); z < benchAt(std::ceil(highest)); ++z) {
            if (model_.isRock(model_.grid.cell(column, z))) {
                cutCell({x, y, z});
            }
        }
    }

    std::vector<std::uint32_t> cells;
    std::vector<PartCells::Part> parts;

private:
    int benchAt(double level) const {
        return static_cast<int>(std::clamp<double>(level, 0, model_.grid.nz));
    }

    /// False if the surface has none there.
    bool gatherSamples(int x, int y) {
        const int perSide = surface_.perSide;
        cut_.clear();
        bool hasAny = false;
        for (int j = y * perSide; j < (y + 1) * perSide; ++j) {
            for (int i = x * perSide; i < (x + 1) * perSide; ++i) {
                const double level = surface_.at(i, j);
                hasAny = hasAny || !std::isnan(level);
                // Files round their elevations, and a floor drawn on a bench must leave no sliver.
                const double bench = std::nearbyint(level);
                cut_.push_back(std::isnan(level)                ? HUGE_VAL
                               : std::abs(level - bench) < 1e-3 ? bench
                                                                : level);
            }
        }
        rockTop_.assign(cut_.size(), HUGE_VAL);
        for (const SurfaceLevels* top : {model_.topography.get(), model_.minedOut.get()}) {
            for (int sample = 0; hasAny && top != nullptr && sample < std::ssize(cut_); ++sample) {
                const float level = top->nearest(x + surface_.placeOf(sample % perSide),
                                                 y + surface_.placeOf(sample / perSide));
                if (level < rockTop_[sample]) {
                    rockTop_[sample] = level;
                }
            }
        }
        return hasAny;
    }

    double meanLevelLeft(double columnLevel) const {
        double taken = 0;
        for (std::size_t sample = 0; sample < cut_.size(); ++sample) {
            const double top = rockTop_[sample] < HUGE_VAL ? rockTop_[sample] : columnLevel;
            taken += top > cut_[sample] ? top - cut_[sample] : 0;
        }
        return columnLevel - taken / static_cast<double>(cut_.size());
    }

    /// `filled` is the share of its height, from its floor, that is rock where no topography says.
    double shareAbove(int z, const RowBox& box, double filled) const {
        const double bottom = double(z) + box.centre[2] - box.size[2] / 2;
        const double boxTop = bottom + box.size[2] * filled;
        const auto [west, east] = surface_.spanUnder(box, 0, 0);
        const auto [south, north] = surface_.spanUnder(box, 1, 0);
        double rock = 0;
        double above = 0;
        for (int j = south; j <= north; ++j) {
            for (int i = west; i <= east; ++i) {
                const std::size_t sample = std::size_t(j) * surface_.perSide + i;
                // A trace of rock is allowed everywhere, for a row whose own falls between samples.
                const double top = std::max(std::min(boxTop, rockTop_[sample]), bottom + 1e-9);
                rock += top - bottom;
                above += std::max(top - std::max(cut_[sample], bottom), 0.0);
            }
        }
        const double share = above / rock;
        return share < 1e-4 ? 0 : share > 1 - 1e-4 ? 1 : share;
    }

    void cutCell(CellIndex at) {
        const Grid& grid = model_.grid;
        const auto cell = static_cast<std::uint32_t>(grid.cell(at.x, at.y, at.z));
        cells.push_back(cell);
        rows_.clear();
        if (rowsOfCells_) {
            rowsOfCells_->list(cell, rows_);
        } else if (model_.isListed(cell)) {
            rows_.push_back(model_.rowAt(cell));
        }
        const bool endsInAir = !model_.topography && !model_.statedShares.empty() &&
                               at.z + 1 == ground_.top[grid.column(at.x, at.y)];
        double listed = 0;
        double listedAbove = 0;
        for (const std::uint32_t row : rows_) {
            const double share = shareAbove(
                at.z, model_.boxOf(row), endsInAir ? std::max(model_.statedShares[row], 1e-6) : 1);
            const double size =
                model_.volumeOf(row) * model_.shareBelowGround(row) / grid.cellVolume();
            listed += size;
            listedAbove += size * share;
            if (share > 0) {
                parts.push_back({cell, row, share});
            }
        }
        if (const double fill = model_.fillAt(cell); fill > 0) {
            // Fill is wherever the rows are not.
            const double share = ((listed + fill) * shareAbove(at.z, {}, 1) - listedAbove) / fill;
            if (share > 1e-4) {
                parts.push_back({cell, BlockModel::none, std::min(share, 1.0)});
            }
        }
    }

    const SurfaceLevels& surface_;
    const BlockModel& model_;
    const Ground& ground_;
    const LevelSurface& natural_;
    const std::optional<RowsOfCells>& rowsOfCells_;
    // By sample in the column, and infinite where there is none.
    std::vector<double> cut_;
    std::vector<double> rockTop_;
    std::vector<double> ordered_;
    std::vector<std::uint32_t> rows_;
};

void clearNaturalGround(SurfaceLevels& surface, int x, int y, const BlockModel& model,
                        const LevelSurface& natural) {
    const LevelSurface::Fan fan = natural.fanOf(x, y);
    const int perSide = surface.perSide;
    double depthUnderTopography = 0;
    const auto forEachSample = [&](const auto& visit) {
        for (int j = y * perSide; j < (y + 1) * perSide; ++j) {
            for (int i = x * perSide; i < (x + 1) * perSide; ++i) {
                if (float& level = surface.at(i, j); !std::isnan(level)) {
                    visit(level, surface.placeOf(i), surface.placeOf(j));
                }
            }
        }
    };
    forEachSample([&](float& level, double across, double along) {
        const double depth =
            model.topography ? model.topography->interpolated(across, along) - level : NAN;
        if (depth < groundTolerance ||
            std::abs(level - fan.levelAt(across - x, along - y)) < groundTolerance / 10) {
            level = NAN;
        } else {
            depthUnderTopography += depth / (perSide * perSide);
        }
    });
    // Between the topography's samples, a gully leaves a sliver.
    if (depthUnderTopography < groundTolerance / 2) {
        forEachSample([](float& level, double, double) { level = NAN; });
    }
}

} // namespace

int samplesForCutting(const Grid& grid) {
    constexpr std::size_t mostSamples = 4'000'000;
    for (const int perSide : {20, 8, 4}) {
        if (grid.columnCount() * perSide * perSide <= mostSamples) {
            return perSide;
        }
    }
    return 2;
}

SurfaceLevels cuttingLevelsOf(const TriangleMesh& surface, const Grid& grid,
                              const std::filesystem::path& file) {
    SampledSurface sampled(grid, surface, samplesForCutting(grid));
    std::vector<float>& levels = sampled.lowest.levels;
    std::ranges::transform(
        levels, sampled.highest.levels, levels.begin(),
        [](float lowest, float highest) { return std::isnan(lowest) ? highest : lowest; });
    const bool misses = std::ranges::all_of(levels, [](float level) { return std::isnan(level); });
    if (misses || std::ranges::none_of(levels, [](float level) { return level > -1; })) {
        const Point there = surface.points.at(surface.points.size() / 2);
        const Point here = grid.toWorld(grid.nx / 2.0, grid.ny / 2.0, grid.nz / 2.0);
        throw Error(
            {file},
            fmt::format("the surface {} the model: it lies around {:.0f}, {:.0f}, {:.0f} and the "
                        "model around {:.0f}, {:.0f}, {:.0f}. Are they in one coordinate system?",
                        misses ? "misses" : "is wholly below", there.x, there.y, there.z, here.x,
                        here.y, here.z));
    }
    return std::move(sampled.lowest);
}

SurfaceLevels withoutNaturalGround(SurfaceLevels surface, const BlockModel& model,
                                   const LevelSurface& natural) {
    tbb::parallel_for(0, model.grid.ny, [&](int y) {
        stopIfCancelled();
        for (int x = 0; x < model.grid.nx; ++x) {
            clearNaturalGround(surface, x, y, model, natural);
        }
    });
    return surface;
}

SurfaceCut cutBy(const SurfaceLevels& surface, const BlockModel& model, const Ground& ground,
                 const LevelSurface& natural) {
    const Grid& grid = model.grid;
    SurfaceCut cut{std::vector(grid.columnCount(), static_cast<Bench>(grid.nz))};
    cut.parts.levels.assign(grid.columnCount(), NAN);
    std::optional<RowsOfCells> rowsOfCells;
    if (!model.boxes.empty()) {
        rowsOfCells.emplace(model);
    }
    std::vector strips(grid.ny, ColumnCutter(surface, model, ground, natural, rowsOfCells));
    tbb::parallel_for(0, grid.ny, [&](int y) {
        stopIfCancelled();
        for (int x = 0; x < grid.nx; ++x) {
            strips[y].cutColumn(x, y, cut);
        }
    });
    cut.parts.isCut.resize(grid.cellCount());
    for (const ColumnCutter& strip : strips) {
        for (const std::uint32_t cell : strip.cells) {
            cut.parts.isCut[cell] = true;
        }
        std::ranges::copy(strip.parts, std::back_inserter(cut.parts.parts));
    }
    std::sort(cut.parts.parts.begin(), cut.parts.parts.end());
    return cut;
}

} // namespace pitwright
