#include "ui/viewport/limit_overlay.h"

#include "core/exports/pit_figures.h"
#include "ui/charts/figure_painter.h"
#include "ui/viewport/annotations.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"

#include <QPainterPath>

#include <cmath>

namespace pitwright {
namespace {

QPolygonF draped(const Excavation& excavation, const Polygon& corners, bool isClosed,
                 const std::function<QPointF(Point)>& pixelOf) {
    const Grid& grid = excavation.model().grid;
    const GridFrame frame(grid);
    const auto onGround = [&](Point at) {
        const Point cell = frame.fromWorld(at);
        const std::size_t column = grid.column(int(std::clamp(cell.x, 0.0, grid.nx - 1.0)),
                                               int(std::clamp(cell.y, 0.0, grid.ny - 1.0)));
        const Ground& ground = excavation.deposit->ground;
        return pixelOf(
            {at.x, at.y,
             grid.floorElevation(ground.isEmpty(column) ? grid.nz : ground.top[column])});
    };
    QPolygonF line;
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        const Point& from = corners[corner];
        const Point& to = corner + 1 < corners.size() ? corners[corner + 1]
                          : isClosed                  ? corners[0]
                                                      : from;
        const int steps = int(std::clamp(
            std::hypot(to.x - from.x, to.y - from.y) / (4 * grid.blockSize.x), 1.0, 40.0));
        for (int step = 0; step <= steps; ++step) {
            line << onGround({std::lerp(from.x, to.x, double(step) / steps),
                              std::lerp(from.y, to.y, double(step) / steps)});
        }
    }
    return line;
}

} // namespace

void paintLimits(QPainter& painter, const Excavation& excavation,
                 const std::function<QPointF(Point)>& pixelOf) {
    constexpr std::size_t mostLabels = 12;
    const std::vector<LimitArea>& areas = excavation.scenario.limits.areas;
    for (const LimitArea& area : areas) {
        const QPolygonF line = draped(excavation, area.polygon, true, pixelOf);
        const QColor colour = toQColor(limitInk(area.kind));
        painter.setPen(QPen(colour, 2));
        painter.setBrush(withAlpha(colour, area.kind == LimitArea::Kind::lease ? 0 : 50));
        QPainterPath path;
        for (const Polygon& ring : area.rings()) {
            path.addPolygon(draped(excavation, ring, true, pixelOf));
        }
        painter.drawPath(path);
        if (areas.size() <= mostLabels) {
            paintBadge(painter, *std::ranges::min_element(line, {}, &QPointF::y) - QPointF(0, 14),
                       colour, toQString(area.name));
        }
    }
}

void paintSketch(QPainter& painter, const Excavation& excavation, const Polygon& sketch,
                 const std::function<QPointF(Point)>& pixelOf) {
    painter.setPen(QPen(blueAccent, 2));
    painter.setBrush(Qt::white);
    painter.drawPolyline(draped(excavation, sketch, false, pixelOf));
    for (const Point& corner : sketch) {
        painter.drawEllipse(draped(excavation, {corner}, false, pixelOf).front(), 4, 4);
    }
}

} // namespace pitwright
