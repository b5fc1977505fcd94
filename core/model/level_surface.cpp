#include "core/model/level_surface.h"

#include <cmath>
#include <map>
#include <tuple>

namespace pitwright {
namespace {

/// Anticlockwise.
constexpr std::array<std::array<int, 2>, 4> cornerSteps{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};

/// Sub-blocks follow the ground, so the top cells of a column may be part air.
void lowerByMissingSubBlocks(const BlockModel& model, const Ground& ground,
                             std::vector<double>& levels) {
    constexpr int cellsCut = 3;
    const Grid& grid = model.grid;
    std::vector<std::array<double, cellsCut>> shares(levels.size());
    for (std::size_t row = 0; row < model.table.rowCount; ++row) {
        if (model.cellOf(row) != BlockModel::none) {
            const CellIndex at = grid.indexOf(model.cellOf(row));
            const std::size_t column = grid.column(at.x, at.y);
            if (const int depth = ground.top[column] - 1 - at.z; depth >= 0 && depth < cellsCut) {
                shares[column][depth] += model.volumeOf(row) / grid.cellVolume();
            }
        }
    }
    for (std::size_t column = 0; column < levels.size(); ++column) {
        for (const double share : shares[column]) {
            if (share == 0 || share > 0.999) {
                break;
            }
            levels[column] -= 1 - share;
        }
    }
}

} // namespace

LevelSurface::LevelSurface(const Grid& grid, std::vector<double> levels)
    : grid_(grid), levels_(std::move(levels)) {}

double LevelSurface::centre(int x, int y) const {
    return grid_.hasColumn(x, y) ? levels_[grid_.column(x, y)] : NAN;
}

double LevelSurface::corner(int x, int y) const {
    double sum = 0;
    double count = 0;
    for (const auto& [dx, dy] : cornerSteps) {
        if (const double level = centre(x - dx, y - dy); !std::isnan(level)) {
            sum += level;
            ++count;
        }
    }
    return count > 0 ? sum / count : NAN;
}

LevelSurface::Fan LevelSurface::fanOf(int x, int y) const {
    Fan fan{centre(x, y)};
    std::ranges::transform(cornerSteps, fan.corners.begin(),
                           [&](const auto& step) { return corner(x + step[0], y + step[1]); });
    return fan;
}

double LevelSurface::Fan::levelAt(double x, double y) const {
    // Each corner's weight is how far the point lies along the diagonal towards it.
    double level = middle;
    for (std::size_t turn = 0; turn < corners.size(); ++turn) {
        const auto [east, north] = cornerSteps[turn];
        const double along = (x - 0.5) * (2 * east - 1) + (y - 0.5) * (2 * north - 1);
        level += std::max(along, 0.0) * (corners[turn] - middle);
    }
    return level;
}

double LevelSurface::levelAt(double x, double y) const {
    for (const auto& [dx, dy] : cornerSteps) {
        constexpr double nudge = 1e-6;
        const int i = static_cast<int>(std::floor(x + nudge * (1 - 2 * dx)));
        const int j = static_cast<int>(std::floor(y + nudge * (1 - 2 * dy)));
        if (!std::isnan(centre(i, j))) {
            return fanOf(i, j).levelAt(x - i, y - j);
        }
    }
    return NAN;
}

TriangleMesh LevelSurface::mesh(const std::vector<bool>& chosen) const {
    TriangleMesh mesh;
    const auto addPoint = [&](double x, double y, double level) {
        mesh.points.push_back(grid_.toWorld(x, y, level));
        return static_cast<std::uint32_t>(mesh.points.size() - 1);
    };
    std::vector pointAtCorner(std::size_t(grid_.nx + 1) * (grid_.ny + 1), BlockModel::none);
    for (std::size_t column = 0; column < levels_.size(); ++column) {
        if (!chosen[column] || std::isnan(levels_[column])) {
            continue;
        }
        const CellIndex at = grid_.indexOf(column);
        std::array<std::uint32_t, 4> points{};
        std::array<double, 4> rises{};
        for (std::size_t turn = 0; turn < 4; ++turn) {
            const int x = at.x + cornerSteps[turn][0];
            const int y = at.y + cornerSteps[turn][1];
            std::uint32_t& point = pointAtCorner[std::size_t(y) * (grid_.nx + 1) + x];
            points[turn] = point = point == BlockModel::none ? addPoint(x, y, corner(x, y)) : point;
            rises[turn] = corner(x, y) - levels_[column];
        }
        if (const bool isPlane = rises[0] == -rises[2] && rises[1] == -rises[3]; isPlane) {
            mesh.triangles.push_back({points[0], points[1], points[2]});
            mesh.triangles.push_back({points[0], points[2], points[3]});
            continue;
        }
        const std::uint32_t middle = addPoint(at.x + 0.5, at.y + 0.5, levels_[column]);
        for (std::size_t turn = 0; turn < 4; ++turn) {
            mesh.triangles.push_back({middle, points[turn], points[(turn + 1) % 4]});
        }
    }
    return mesh;
}

TriangleMesh LevelSurface::steppedMesh(const std::vector<bool>& chosen) const {
    using Corner = std::tuple<int, int, double>;
    TriangleMesh mesh;
    std::map<Corner, std::uint32_t> pointAtCorner;
    const auto addFace = [&](const std::array<Corner, 4>& corners) {
        std::array<std::uint32_t, 4> points{};
        std::ranges::transform(corners, points.begin(), [&](const Corner& corner) {
            const auto [entry, isNew] = pointAtCorner.emplace(corner, mesh.points.size());
            if (const auto& [x, y, level] = corner; isNew) {
                mesh.points.push_back(grid_.toWorld(x, y, level));
            }
            return entry->second;
        });
        mesh.triangles.push_back({points[0], points[1], points[2]});
        mesh.triangles.push_back({points[0], points[2], points[3]});
    };
    const auto chosenLevel = [&](int x, int y) {
        return grid_.hasColumn(x, y) && chosen[grid_.column(x, y)] ? centre(x, y) : NAN;
    };
    for (std::size_t column = 0; column < levels_.size(); ++column) {
        const int x = grid_.indexOf(column).x;
        const int y = grid_.indexOf(column).y;
        const double level = chosenLevel(x, y);
        if (std::isnan(level)) {
            continue;
        }
        addFace({{{x, y, level}, {x + 1, y, level}, {x + 1, y + 1, level}, {x, y + 1, level}}});
        if (const double east = chosenLevel(x + 1, y); std::abs(east - level) > 0) {
            addFace({{{x + 1, y, level},
                      {x + 1, y, east},
                      {x + 1, y + 1, east},
                      {x + 1, y + 1, level}}});
        }
        if (const double north = chosenLevel(x, y + 1); std::abs(north - level) > 0) {
            addFace({{{x + 1, y + 1, level},
                      {x + 1, y + 1, north},
                      {x, y + 1, north},
                      {x, y + 1, level}}});
        }
    }
    return mesh;
}

LevelSurface groundSurface(const BlockModel& model, const Ground& ground) {
    std::vector<double> levels(ground.top.begin(), ground.top.end());
    if (!model.boxes.empty()) {
        lowerByMissingSubBlocks(model, ground, levels);
    }
    for (std::size_t column = 0; column < levels.size(); ++column) {
        if (!model.minedLevels.empty() && !std::isnan(model.minedLevels[column])) {
            levels[column] = model.minedLevels[column];
        } else if (!model.groundLevels.empty() && !std::isnan(model.groundLevels[column])) {
            levels[column] = model.groundLevels[column];
        } else if (ground.isEmpty(column)) {
            levels[column] = NAN;
        }
    }
    return {model.grid, std::move(levels)};
}

} // namespace pitwright
