#pragma once

#include "core/io/reports/report_document.h"

#include <QColor>

class QPainter;

namespace pitwright {

inline QColor toQColor(Colour colour) {
    return {colour[0], colour[1], colour[2]};
}

/// In the painter's font. `colourOf` lets a dark palette change the inks.
void paintFigure(QPainter& painter, const Figure& figure,
                 const std::function<QColor(Colour)>& colourOf);

} // namespace pitwright
