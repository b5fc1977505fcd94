#pragma once

#include <QIcon>

namespace pitwright {

enum class Glyph {
    open,
    save,
    undo,
    redo,
    model,
    economics,
    slopes,
    pit,
    shells,
    design,
    reserves,
    schedule,
    exports,
    oblique,
    plan,
    lookNorth,
    lookEast,
    fit,
    layers,
    picture,
    sectionLine,
    duplicate,
    compare,
    help,
    enlarge,
    back,
    down,
    tick,
    exclamation,
    cross,
    clock,
    dots,
};

/// Drawn in lines, so that it is sharp at any size and follows the palette.
QIcon iconOf(Glyph glyph);

/// A square of one colour, as in a legend.
QIcon swatchOf(const QColor& colour);

void paintGlyph(QPainter& painter, Glyph glyph, const QRectF& area, const QColor& colour,
                double weight = 1);

} // namespace pitwright
