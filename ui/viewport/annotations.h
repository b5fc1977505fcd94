#pragma once

#include "ui/scene/colouring.h"

#include <QPainter>

namespace pitwright {

// What is drawn over a view. Qt paints it, since VTK's font lacks most of the world's letters.

/// At the top left of `room`, with its rows closed up to fit. Returns the space that it took.
QRect paintLegend(QPainter& painter, const QPalette& palette, QRect room, const Legend& key);
/// Where it has all the room that it wants.
int legendHeight(const QPainter& painter, const Legend& key);
void paintNorthArrow(QPainter& painter, const QPalette& palette, QPointF centre, Degrees turn);
/// Returns the space that it took.
QRectF paintScaleBar(QPainter& painter, const QPalette& palette, QPointF rightEnd,
                     double unitsAPixel, const BlockModel& model, const QString& note = {});
/// A ring at `place`, with a label if there is one.
void paintMarker(QPainter& painter, QPointF place, const QColor& colour, const QString& label);
void paintBadge(QPainter& painter, QPointF centre, const QColor& colour, const QString& text);

/// Where Enter would click.
void paintCrosshair(QPainter& painter, QPointF centre);

/// Writes small labels that can be read over anything, and leaves out any that would overlap.
class Labeller {
public:
    Labeller(QPainter& painter, const QPalette& palette, const QRectF& view)
        : painter_(painter), palette_(palette), view_(view) {}

    void keepClear(const QRectF& area) { taken_ << area; }
    /// False if there is no room for it there.
    bool write(QPointF centre, const QString& text);

private:
    QPainter& painter_;
    const QPalette& palette_;
    QRectF view_;
    QList<QRectF> taken_;
};

} // namespace pitwright
