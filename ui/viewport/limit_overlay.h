#pragma once

#include "core/project/excavation.h"

#include <QPointF>

class QPainter;

namespace pitwright {

// Both are draped on the ground as it was before mining.

void paintLimits(QPainter& painter, const Excavation& excavation,
                 const std::function<QPointF(Point world)>& pixelOf);
/// The corners of a polygon that is being drawn.
void paintSketch(QPainter& painter, const Excavation& excavation, const Polygon& sketch,
                 const std::function<QPointF(Point world)>& pixelOf);

} // namespace pitwright
