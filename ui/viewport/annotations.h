#pragma once

#include "ui/viewport/colouring.h"

#include <QPainter>

namespace pitwright {

// What is drawn over a view. Qt paints it, since VTK's font lacks most of the world's letters.

/// At the top left of `room`, with its rows closed up to fit. Returns the space that it took.
QRect paintLegend(QPainter& painter, const QPalette& palette, QRect room, const ColourKey& key);
void paintNorthArrow(QPainter& painter, const QPalette& palette, QPointF centre, Degrees turn);
void paintScaleBar(QPainter& painter, const QPalette& palette, QPointF rightEnd, double unitsAPixel,
                   const BlockModel& model, const QString& note = {});
/// A ring at `place`, with a label if there is one.
void paintMarker(QPainter& painter, QPointF place, const QColor& colour, const QString& label);
void paintBadge(QPainter& painter, QPointF centre, const QColor& colour, const QString& text);

} // namespace pitwright
