#include "ui/viewport/annotations.h"

#include "ui/charts/figure_painter.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"

#include <QPalette>

namespace pitwright {
namespace {

constexpr int legendMargin = 6;
constexpr int swatchWidth = 12;
constexpr int mostCategories = 12;

/// From the top down.
QStringList labelsOf(const Legend& key, const QFontMetrics& metrics) {
    QStringList labels;
    for (int index = 0; index < std::ssize(key.categories) && index <= mostCategories; ++index) {
        labels << (index < mostCategories
                       ? metrics.elidedText(toQString(key.categories[index].name), Qt::ElideRight,
                                            150)
                       : QString("%1 more").arg(key.categories.size() - index));
    }
    if (labels.empty()) {
        for (int quarter = 4; quarter >= 0; --quarter) {
            const double number = std::lerp(key.low, key.high, quarter / 4.0);
            labels << (std::abs(number) >= 1000 && std::abs(number) < 10'000 ? fullNumber(number)
                                                                             : briefNumber(number));
        }
        labels.front().prepend(key.clipsHigh ? "≥ " : "");
        labels.back().prepend(key.clipsLow ? "≤ " : "");
    }
    return labels;
}

int fullRowHeight(const Legend& key, const QFontMetrics& metrics) {
    return metrics.height() + (key.categories.empty() ? 3 : 1);
}

void paintBacking(QPainter& painter, const QPalette& palette, const QRectF& area, double rounding) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(palette.color(QPalette::Base), 205));
    painter.drawRoundedRect(area, rounding, rounding);
    painter.setPen(palette.color(QPalette::Text));
}

} // namespace

QRect paintLegend(QPainter& painter, const QPalette& palette, QRect room, const Legend& key) {
    const QFontMetrics metrics = painter.fontMetrics();
    const QString title = metrics.elidedText(toQString(key.title), Qt::ElideRight, 170);
    const QStringList labels = labelsOf(key, metrics);
    int width = metrics.horizontalAdvance(title);
    for (const QString& label : labels) {
        width = std::max(width, swatchWidth + 6 + metrics.horizontalAdvance(label));
    }
    const bool isRamp = key.categories.empty();
    const int rowsHeight = room.height() - metrics.height() - 2 * legendMargin;
    const int rowHeight =
        std::clamp(rowsHeight / int(labels.size()), metrics.ascent(), fullRowHeight(key, metrics));
    const QRect area(room.topLeft(),
                     QSize(width + 2 * legendMargin,
                           metrics.height() + int(labels.size()) * rowHeight + 2 * legendMargin));
    paintBacking(painter, palette, area, 5);
    const QPoint start = area.topLeft() + QPoint(legendMargin, legendMargin + metrics.height() + 2);
    painter.drawText(start - QPoint(0, 2 + metrics.descent()), title);
    for (int row = 0; row < labels.size(); ++row) {
        const QRect line(start + QPoint(0, row * rowHeight), QSize(width, rowHeight));
        painter.drawText(line.translated(swatchWidth + 6, 0), Qt::AlignVCenter, labels[row]);
        if (!isRamp && row < mostCategories) {
            painter.fillRect(line.left(), line.top() + 2, swatchWidth, rowHeight - 4,
                             toQColor(key.categories[row].colour));
        }
    }
    if (isRamp) {
        const QRect bar(start + QPoint(0, rowHeight / 2), QSize(swatchWidth, rowHeight * 4));
        QLinearGradient ramp(bar.bottomLeft(), bar.topLeft());
        for (int stop = 0; stop <= 14; ++stop) {
            ramp.setColorAt(stop / 14.0, toQColor(rampColour(stop / 14.0)));
        }
        painter.fillRect(bar, ramp);
    }
    return area;
}

int legendHeight(const QPainter& painter, const Legend& key) {
    const QFontMetrics metrics = painter.fontMetrics();
    return metrics.height() + int(labelsOf(key, metrics).size()) * fullRowHeight(key, metrics) +
           2 * legendMargin;
}

void paintNorthArrow(QPainter& painter, const QPalette& palette, QPointF centre, Degrees turn) {
    paintBacking(painter, palette, {centre - QPointF(24, 24), QSizeF(48, 48)}, 24);
    const QTransform place = QTransform::fromTranslate(centre.x(), centre.y()).rotate(turn.value);
    painter.drawText(QRectF(place.map(QPointF(0, -14)) - QPointF(10, 10), QSizeF(20, 20)),
                     Qt::AlignCenter, "N");
    painter.setBrush(palette.text());
    painter.drawPolygon(place.map(QPolygonF({{0, -6}, {6, 16}, {0, 11}, {-6, 16}})));
}

QRectF paintScaleBar(QPainter& painter, const QPalette& palette, QPointF rightEnd,
                     double unitsAPixel, const BlockModel& model, const QString& note) {
    const double length = roundStep(60 * unitsAPixel);
    const QString unit = model.blockSizeIsAssumed               ? " blocks"
                         : model.lengthUnit == LengthUnit::feet ? " ft"
                                                                : " m";
    const QPointF leftEnd = rightEnd - QPointF(length / unitsAPixel, 0);
    const QString label = QString::number(length) + unit + note;
    const double width = std::max<double>(rightEnd.x() - leftEnd.x(),
                                          painter.fontMetrics().horizontalAdvance(label));
    const QRectF area(rightEnd - QPointF(width + 6, painter.fontMetrics().height() + 6),
                      rightEnd + QPointF(6, 5));
    paintBacking(painter, palette, area, 4);
    painter.drawText(area.adjusted(0, 2, 0, 0), Qt::AlignHCenter, label);
    painter.drawPolyline(
        QPolygonF({leftEnd - QPointF(0, 5), leftEnd, rightEnd, rightEnd - QPointF(0, 5)}));
    return area;
}

void paintBadge(QPainter& painter, QPointF centre, const QColor& colour, const QString& text) {
    QRectF area(0, 0, painter.fontMetrics().horizontalAdvance(text) + 14,
                painter.fontMetrics().height() + 6);
    area.moveCenter(centre);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(area, 4, 4);
    painter.setPen(Qt::white);
    painter.drawText(area, Qt::AlignCenter, text);
}

void paintMarker(QPainter& painter, QPointF place, const QColor& colour, const QString& label) {
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::white, 5), QPen(colour, 2.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(place, 7, 7);
    }
    if (!label.isEmpty()) {
        paintBadge(painter, place - QPointF(0, 24), colour, label);
    }
}

void paintCrosshair(QPainter& painter, QPointF centre) {
    for (const QPen& pen : {QPen(Qt::white, 4), QPen(blueAccent, 2)}) {
        painter.setPen(pen);
        painter.drawLine(centre - QPointF(9, 0), centre + QPointF(9, 0));
        painter.drawLine(centre - QPointF(0, 9), centre + QPointF(0, 9));
    }
}

bool Labeller::write(QPointF centre, const QString& text) {
    QFont small = painter_.font();
    small.setPixelSize(10);
    const QFontMetricsF metrics(small);
    QRectF area(0, 0, metrics.horizontalAdvance(text) + 6, metrics.height());
    area.moveCenter(centre);
    const auto overlaps = [&](const QRectF& other) {
        return other.intersects(area.adjusted(-2, -1, 2, 1));
    };
    if (!view_.contains(area) || std::ranges::any_of(taken_, overlaps)) {
        return false;
    }
    taken_ << area;
    painter_.save();
    painter_.setFont(small);
    paintBacking(painter_, palette_, area, 3);
    painter_.drawText(area, Qt::AlignCenter, text);
    painter_.restore();
    return true;
}

} // namespace pitwright
