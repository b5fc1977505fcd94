#include "ui/scene/relief.h"

#include "core/model/level_surface.h"
#include "ui/scene/light.h"

namespace pitwright {

Relief::Relief(const BlockModel& model, const Ground& ground)
    : tops_(ground.top), levels_(groundSurface(model, ground).levels()),
      field_(model.grid, levels_), cornersInRow_(model.grid.nx + 1) {
    smooth(model);
    paint(model.grid);
}

void Relief::smooth(const BlockModel& model) {
    const Grid& grid = model.grid;
    const std::vector<double> stepped = levels_;
    constexpr int passes = 12;
    for (int pass = 0; pass < passes; ++pass) {
        const ColumnField blurred = field_.blurred();
        for (int y = 0; y < grid.ny; ++y) {
            for (int x = 0; x < grid.nx; ++x) {
                const std::size_t column = grid.column(x, y);
                const bool isSurveyed =
                    (!model.groundLevels.empty() && !std::isnan(model.groundLevels[column])) ||
                    (!model.minedLevels.empty() && !std::isnan(model.minedLevels[column]));
                if (!isSurveyed && field_.has(x, y)) {
                    levels_[column] = std::clamp<double>(blurred.at(x, y), stepped[column] - 0.5,
                                                         stepped[column] + 0.5);
                    field_.at(x, y) = static_cast<float>(levels_[column]);
                }
            }
        }
    }
}

void Relief::paint(const Grid& grid) {
    constexpr Colour lowland{142, 164, 122};
    constexpr Colour upland{198, 198, 158};
    const auto [lowest, highest] = rangeOf(levels_);
    const ColumnField light = lightOnSurface(grid, field_);
    for (int y = 0; y <= grid.ny; ++y) {
        for (int x = 0; x <= grid.nx; ++x) {
            const float level = field_.atCorner(x, y);
            if (std::isnan(level)) {
                colours_.push_back(lowland);
                continue;
            }
            const double share = (level - lowest + 1) / (highest - lowest + 2);
            // Hills are gentler than walls, and need more contrast to be seen.
            const double lit = std::clamp(1 + 1.7 * (light.atCorner(x, y) - 0.97), 0.5, 1.15);
            colours_.push_back(shaded(mix(lowland, upland, share), lit));
        }
    }
}

ColumnField lightOnSurface(const Grid& grid, const ColumnField& levels) {
    const MeshFrame frame(grid);
    const Point size = grid.blockSize;
    ColumnField light = levels;
    for (int y = 0; y < grid.ny; ++y) {
        for (int x = 0; x < grid.nx; ++x) {
            if (levels.has(x, y)) {
                const auto [alongX, alongY] = levels.gradientAt(x, y);
                light.at(x, y) = static_cast<float>(
                    lightOn(frame.fromCells(-alongX * size.z / (size.x * size.x),
                                            -alongY * size.z / (size.y * size.y), 1 / size.z)));
            }
        }
    }
    return light;
}

} // namespace pitwright
