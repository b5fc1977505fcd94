#include "ui/scene/coordinate_grid.h"

#include "core/exports/plot.h"
#include "core/support/text.h"

namespace pitwright {

std::string axisLabel(double number) {
    const bool isWhole = std::abs(number - std::round(number)) < 1e-6;
    return isWhole ? grouped(number) : shortDecimal(number, 2);
}

CoordinateGrid::CoordinateGrid(const DugSurface& surface) {
    constexpr Colour lineColour{112, 124, 104};
    constexpr double linesAcross = 9;
    const Grid& grid = surface.grid;
    const MeshFrame frame(grid);
    const auto [low, high] = grid.extent();
    const double longest = std::max(high.x - low.x, high.y - low.y);
    const double stride =
        std::max(std::min(grid.blockSize.x, grid.blockSize.y) / 2, longest / 1000);
    for (const auto& [fixed, running, suffix] :
         {std::tuple{&Point::x, &Point::y, " E"}, {&Point::y, &Point::x, " N"}}) {
        const Plot::Span span{low.*fixed, high.*fixed};
        for (const double number : roundNumbersIn(span, linesAcross * span.length() / longest)) {
            Line line{axisLabel(number) + suffix};
            bool followsOn = false;
            for (int step = 0; low.*running + step * stride <= high.*running; ++step) {
                Point world;
                world.*fixed = number;
                world.*running = low.*running + step * stride;
                const Point cell = frame.toCells(frame.fromWorld(world));
                const float level = surface.relief->field().sample(cell.x, cell.y);
                const bool isOnGround = !std::isnan(level) && !surface.isInPit(cell.x, cell.y);
                if (isOnGround) {
                    line.points.push_back(frame.fromCells(cell.x, cell.y, level));
                }
                if (isOnGround && followsOn) {
                    mesh.addLine(line.points[line.points.size() - 2], line.points.back(),
                                 lineColour);
                }
                followsOn = isOnGround;
            }
            lines.push_back(std::move(line));
        }
    }
}

} // namespace pitwright
