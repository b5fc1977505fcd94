#pragma once

#include "core/model/grid.h"

#include <QPointF>
#include <QSizeF>

#include <span>

namespace pitwright {

/// A parallel projection that orbits a point and keeps the horizon level, so that one scale holds
/// across the picture. Positions are a mesh's: measured from the grid's origin.
struct Camera {
    Point focus;
    Degrees bearing{-25}; ///< The way that it looks.
    Degrees tilt{39};     ///< Below the horizontal.
    double halfHeight = 1;
    double exaggeration = 1;

    // Unit vectors, in exaggerated space.
    Point right() const;
    Point up() const;
    Point ahead() const;

    double unitsAPixel(QSizeF view) const { return 2 * halfHeight / view.height(); }
    QPointF pixelOf(Point at, QSizeF view) const;
    /// A point that is drawn at the pixel. So is all along sightLine() from it.
    Point pointAt(QPointF pixel, QSizeF view) const;
    Point sightLine() const;

    void fit(std::span<const Point> points, QSizeF view);
};

} // namespace pitwright
