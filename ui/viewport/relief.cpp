#include "ui/viewport/relief.h"

#include "ui/viewport/colouring.h"

#include <algorithm>
#include <cmath>

namespace pitwright {

Relief::Relief(const Grid& grid, const Ground& ground)
    : grid_(grid), heights_(at(grid.nx, grid.ny) + 1, -1),
      lowestTops_(heights_.size(), static_cast<Bench>(grid.nz)), colours_(heights_.size()) {
    for (int y = 0; y <= grid.ny; ++y) {
        for (int x = 0; x <= grid.nx; ++x) {
            int sum = 0;
            int count = 0;
            for (const auto& [dx, dy] : {std::pair{-1, -1}, {0, -1}, {-1, 0}, {0, 0}}) {
                if (grid.hasColumn(x + dx, y + dy) &&
                    !ground.isEmpty(grid.column(x + dx, y + dy))) {
                    const Bench top = ground.top[grid.column(x + dx, y + dy)];
                    lowestTops_[at(x, y)] = std::min(lowestTops_[at(x, y)], top);
                    sum += top;
                    ++count;
                }
            }
            if (count > 0) {
                heights_[at(x, y)] = static_cast<float>(sum) / static_cast<float>(count);
            }
        }
    }
    smooth();
    paint();
}

float Relief::heightNear(int x, int y, float otherwise) const {
    const bool known =
        x >= 0 && x <= grid_.nx && y >= 0 && y <= grid_.ny && heights_[at(x, y)] >= 0;
    return known ? heights_[at(x, y)] : otherwise;
}

void Relief::smooth() {
    // No corner moves more than half a bench, which is all that the blocks can know.
    const std::vector<float> stepped = heights_;
    for (int pass = 0; pass < 6; ++pass) {
        for (int y = 0; y <= grid_.ny; ++y) {
            for (int x = 0; x <= grid_.nx; ++x) {
                if (float& height = heights_[at(x, y)]; height >= 0) {
                    const float mean =
                        (heightNear(x - 1, y, height) + heightNear(x + 1, y, height) +
                         heightNear(x, y - 1, height) + heightNear(x, y + 1, height)) /
                        4;
                    height = std::clamp(mean, stepped[at(x, y)] - 0.5F, stepped[at(x, y)] + 0.5F);
                }
            }
        }
    }
}

void Relief::paint() {
    constexpr Colour lowland{150, 168, 128};
    constexpr Colour upland{222, 208, 176};
    const float highest = std::ranges::max(heights_);
    float lowest = highest;
    for (const float height : heights_) {
        if (height >= 0) {
            lowest = std::min(lowest, height);
        }
    }
    const Point size = grid_.blockSize;
    for (int y = 0; y <= grid_.ny; ++y) {
        for (int x = 0; x <= grid_.nx; ++x) {
            const float height = heights_[at(x, y)];
            const double east = (heightNear(x + 1, y, height) - heightNear(x - 1, y, height)) *
                                size.z / (2 * size.x);
            const double north = (heightNear(x, y + 1, height) - heightNear(x, y - 1, height)) *
                                 size.z / (2 * size.y);
            const double lit =
                (1 + 0.8 * east - 0.8 * north) / std::sqrt(1 + east * east + north * north);
            const double share =
                std::clamp((height - lowest + 1.0) / (highest - lowest + 1.5), 0.0, 1.0);
            colours_[at(x, y)] =
                shaded(mix(lowland, upland, share), 0.42 + 0.55 * std::clamp(lit, 0.1, 1.3));
        }
    }
}

double Relief::place(CellIndex corner) const {
    const std::size_t index = at(corner.x, corner.y);
    return corner.z >= lowestTops_[index] ? heights_[index]
                                          : std::min<double>(corner.z, heights_[index]);
}

double lightOnWall(int outX, int outY) {
    return 0.72 - 0.1 * outX + 0.04 * outY;
}

} // namespace pitwright
