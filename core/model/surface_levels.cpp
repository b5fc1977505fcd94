#include "core/model/surface_levels.h"

#include "core/support/interruption.h"

#include <array>

namespace pitwright {
namespace {

using Corners = std::array<Point, 3>;

/// Where a row of samples may meet a triangle. A long, thin one fills little of its box.
std::pair<double, double> reachAlongRow(const Corners& corners, double y) {
    double west = HUGE_VAL;
    double east = -HUGE_VAL;
    for (std::size_t side = 0; side < corners.size(); ++side) {
        const Point& from = corners[side];
        const Point& to = corners[(side + 1) % corners.size()];
        if (y < std::min(from.y, to.y) - 0.01 || y > std::max(from.y, to.y) + 0.01) {
            continue;
        }
        const bool isLevel = std::abs(to.y - from.y) < 1;
        const double crossing =
            isLevel
                ? from.x
                : from.x + (to.x - from.x) * std::clamp((y - from.y) / (to.y - from.y), 0.0, 1.0);
        west = std::min({west, crossing, isLevel ? to.x : crossing});
        east = std::max({east, crossing, isLevel ? to.x : crossing});
    }
    return {west - 1, east + 1};
}

/// Its corners are counted in samples. Returns the rows of them that it spans.
int drawTriangle(const Corners& corners, SampledSurface& surface) {
    const auto& [a, b, c] = corners;
    const double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    if (!(std::abs(area) > 1e-12 && std::abs(area) < 1e30)) {
        return 0;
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
    SurfaceLevels& highest = surface.highest;
    const auto [westmost, eastmost] = std::minmax({a.x, b.x, c.x});
    const int firstY = from(std::min({a.y, b.y, c.y}), highest.depth);
    const int endY = to(std::max({a.y, b.y, c.y}), highest.depth);
    for (int y = firstY; y < endY; ++y) {
        const auto [west, east] =
            eastmost - westmost > 8 ? reachAlongRow(corners, y) : std::pair{westmost, eastmost};
        const int endX = to(std::min(east, eastmost), highest.width);
        for (int x = from(std::max(west, westmost), highest.width); x < endX; ++x) {
            const auto [towardsB, towardsC, inside] = weightsAt(x, y);
            if (inside >= -1e-7) {
                const auto level = float(
                    std::clamp(a.z + towardsB * (b.z - a.z) + towardsC * (c.z - a.z), -1e9, 1e9));
                highest.at(x, y) = std::fmax(highest.at(x, y), level);
                // A sample on an edge goes to one side, or the top and the foot of an upright
                // wall would overlap.
                if (inside > 1e-6 || weightsAt(x + 1e-4, y + 1.7e-4)[2] > 0) {
                    surface.lowest.at(x, y) = std::fmin(surface.lowest.at(x, y), level);
                }
            }
        }
    }
    return endY - firstY;
}

} // namespace

SurfaceLevels::SurfaceLevels(const Grid& grid, int samplesAlongAColumn)
    : perSide(samplesAlongAColumn), width(grid.nx * perSide), depth(grid.ny * perSide),
      levels(std::size_t(width) * depth, NAN) {}

std::pair<int, int> SurfaceLevels::spanUnder(const RowBox& box, std::size_t axis, int index) const {
    const auto sampleAt = [&](float part) {
        return index * perSide + std::clamp(int(part * float(perSide)), 0, perSide - 1);
    };
    const float half = std::max(box.size[axis] / 2 - 0.5F / float(perSide), 0.0F);
    return {sampleAt(box.centre[axis] - half), sampleAt(box.centre[axis] + half)};
}

double SurfaceLevels::interpolated(double x, double y) const {
    // Past the outermost samples, their slope goes on.
    const double across = x * perSide - 0.5;
    const double along = y * perSide - 0.5;
    const int west = std::clamp(int(across), 0, std::max(width - 2, 0));
    const int south = std::clamp(int(along), 0, std::max(depth - 2, 0));
    const int east = std::min(west + 1, width - 1);
    const auto inRow = [&](int row) {
        return at(west, row) + (across - west) * (at(east, row) - at(west, row));
    };
    return inRow(south) + (along - south) * (inRow(std::min(south + 1, depth - 1)) - inRow(south));
}

SampledSurface::SampledSurface(const Grid& grid, const TriangleMesh& surface,
                               int samplesAlongAColumn)
    : highest(grid, samplesAlongAColumn), lowest(highest) {
    const GridFrame frame(grid);
    int workSinceAsking = 0;
    for (const auto& corners : surface.triangles) {
        Corners at;
        std::ranges::transform(corners, at.begin(), [&](std::uint32_t corner) {
            const Point local = frame.fromWorld(surface.points[corner]);
            return Point{local.x * highest.perSide - 0.5, local.y * highest.perSide - 0.5, local.z};
        });
        workSinceAsking += 1 + drawTriangle(at, *this);
        if (workSinceAsking > 256) {
            workSinceAsking = 0;
            stopIfCancelled();
        }
    }
}

} // namespace pitwright
