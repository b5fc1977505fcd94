#include "ui/charts/figure_painter.h"

#include "core/exports/plot.h"
#include "ui/widgets/qt_text.h"

#include <QPainter>
#include <QPainterPath>

namespace pitwright {

void paintFigure(QPainter& painter, const Figure& figure,
                 const std::function<QColor(Colour)>& colourOf) {
    for (const Figure::Shape& shape : figure.shapes) {
        QPainterPath path;
        for (const Figure::Path& points : shape.paths) {
            QPolygonF polygon;
            for (const auto& [x, y] : points) {
                polygon << QPointF(x, y);
            }
            path.addPolygon(polygon);
            if (shape.fill) {
                path.closeSubpath();
            }
        }
        painter.setBrush(shape.fill ? QBrush(colourOf(*shape.fill)) : QBrush());
        painter.setPen(shape.stroke ? QPen(colourOf(*shape.stroke), shape.strokeWidth)
                                    : QPen(Qt::NoPen));
        painter.drawPath(path);
    }
    painter.setPen(colourOf(ink::dark));
    for (const Figure::Label& label : figure.labels) {
        const QString text = toQString(label.text);
        const double width = painter.boundingRect(QRectF(), Qt::AlignLeft, text).width();
        painter.drawText(QPointF(label.at[0] - width * int{label.anchor} / 2, label.at[1] + 4),
                         text);
    }
}

} // namespace pitwright
