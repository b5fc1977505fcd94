#include "core/pit/pit_shell.h"

#include "core/geometry/face_index.h"
#include "core/pit/dug_ground.h"
#include "core/pit/ground_round.h"

#include <cmath>

namespace pitwright {
namespace {

LevelSurface dug(const BlockModel& model, const Ground& ground, const Pit& pit) {
    return {model.grid, dugLevels(groundSurface(model, ground).levels(), ground, pit)};
}

/// With the columns that a surface only skims.
std::vector<std::uint8_t> columnsDug(const Ground& ground, const Pit& pit) {
    std::vector<std::uint8_t> columns = footprintOf(ground, pit);
    for (std::size_t column = 0; pit.parts && column < pit.parts->levels.size(); ++column) {
        if (!std::isnan(pit.parts->levels[column])) {
            columns[column] = 1;
        }
    }
    return columns;
}

/// The footprint, the columns that share a corner with it, and whatever those enclose.
std::vector<bool> columnsOfShell(const Grid& grid, const std::vector<std::uint8_t>& footprint) {
    const auto isNearPit = [&](int x, int y) {
        bool near = false;
        for (int turn = 0; turn < 9; ++turn) {
            const int i = x + turn % 3 - 1;
            const int j = y + turn / 3 - 1;
            near = near || (grid.hasColumn(i, j) && footprint[grid.column(i, j)] != 0);
        }
        return near;
    };
    std::vector<bool> covered(footprint.size(), true);
    std::vector<CellIndex> outside;
    const auto uncover = [&](int x, int y) {
        if (grid.hasColumn(x, y) && covered[grid.column(x, y)] && !isNearPit(x, y)) {
            covered[grid.column(x, y)] = false;
            outside.push_back({x, y});
        }
    };
    for (int along = 0; along < std::max(grid.nx, grid.ny); ++along) {
        uncover(along, 0);
        uncover(along, grid.ny - 1);
        uncover(0, along);
        uncover(grid.nx - 1, along);
    }
    while (!outside.empty()) {
        const CellIndex at = outside.back();
        outside.pop_back();
        for (const int step : {-1, 1}) {
            uncover(at.x + step, at.y);
            uncover(at.x, at.y + step);
        }
    }
    return covered;
}

} // namespace

std::vector<std::uint8_t> footprintOf(const Ground& ground, const Pit& pit) {
    std::vector<std::uint8_t> footprint(pit.floors.size());
    for (std::size_t column = 0; column < footprint.size(); ++column) {
        footprint[column] = pit.floors[column] < ground.top[column] ? 1 : 0;
    }
    return footprint;
}

PitShell::PitShell(const BlockModel& model, const Ground& ground, const Pit& pit, Extent extent)
    : grid_(model.grid), surface_(dug(model, ground, pit)),
      covered_(extent == Extent::merged ? std::vector<bool>(grid_.columnCount(), true)
                                        : columnsOfShell(grid_, columnsDug(ground, pit))),
      isStepped_(extent == Extent::stepped) {}

PitShell::PitShell(const BlockModel& model, const Ground& ground, const TriangleMesh& drawn,
                   Extent extent)
    : grid_(model.grid), surface_(groundSurface(model, ground)), isStepped_(false),
      drawn_(extent == Extent::merged ? withGroundRound(drawn, grid_, surface_) : drawn) {}

Raster PitShell::raster() const {
    const auto [low, high] = grid_.extent();
    const Point size = grid_.blockSize;
    // A design's faces and berms are much narrower than a block.
    const double fine = drawn_ ? std::max(std::min(size.x, size.y) / 20,
                                          std::max(high.x - low.x, high.y - low.y) / 4000)
                               : std::min(size.x, size.y) / 2;
    const bool isFine = grid_.rotation.value != 0 || drawn_;
    Raster raster{.west = low.x,
                  .north = high.y,
                  .pixelWidth = isFine ? fine : size.x,
                  .pixelHeight = isFine ? fine : size.y};
    raster.width = static_cast<int>(std::ceil((high.x - low.x) / raster.pixelWidth - 1e-6));
    raster.height = static_cast<int>(std::ceil((high.y - low.y) / raster.pixelHeight - 1e-6));
    const std::optional<FaceIndex> faces =
        drawn_ ? std::optional<FaceIndex>(*drawn_) : std::nullopt;
    const GridFrame frame(grid_);
    for (int row = 0; row < raster.height; ++row) {
        for (int pixel = 0; pixel < raster.width; ++pixel) {
            const Point place{low.x + (pixel + 0.5) * raster.pixelWidth,
                              high.y - (row + 0.5) * raster.pixelHeight};
            if (faces) {
                raster.elevations.push_back(faces->elevationAt(place).value_or(NAN));
                continue;
            }
            const Point at = frame.fromWorld(place);
            const int x = static_cast<int>(std::floor(at.x));
            const int y = static_cast<int>(std::floor(at.y));
            double level = NAN;
            if (grid_.hasColumn(x, y) && covered_[grid_.column(x, y)]) {
                level = isStepped_ ? surface_.levels()[grid_.column(x, y)]
                                   : surface_.levelAt(at.x, at.y);
            }
            raster.elevations.push_back(grid_.origin.z + level * size.z);
        }
    }
    return raster;
}

} // namespace pitwright
