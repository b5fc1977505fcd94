#pragma once

#include "core/project/excavation.h"

#include <QPointF>

class QPainter;

namespace pitwright {

/// The pit's limits and any polygon being drawn, draped on the ground as it was before mining.
void paintLimits(QPainter& painter, const Excavation& excavation,
                 const std::optional<Polygon>& sketch,
                 const std::function<QPointF(Point world)>& pixelOf);

} // namespace pitwright
