#include "ui/scene/camera.h"

#include <QPolygonF>

#include <cmath>

namespace pitwright {

Point Camera::right() const {
    return {std::cos(bearing.radians()), -std::sin(bearing.radians()), 0};
}

Point Camera::up() const {
    const double steep = std::sin(tilt.radians());
    return {steep * std::sin(bearing.radians()), steep * std::cos(bearing.radians()),
            std::cos(tilt.radians())};
}

Point Camera::ahead() const {
    const double level = std::cos(tilt.radians());
    return {level * std::sin(bearing.radians()), level * std::cos(bearing.radians()),
            -std::sin(tilt.radians())};
}

Point Camera::sightLine() const {
    return {ahead().x, ahead().y, ahead().z / exaggeration};
}

QPointF Camera::pixelOf(Point at, QSizeF view) const {
    const auto along = [&](Point axis) {
        return ((at.x - focus.x) * axis.x + (at.y - focus.y) * axis.y +
                (at.z - focus.z) * exaggeration * axis.z) /
               unitsAPixel(view);
    };
    return {view.width() / 2 + along(right()), view.height() / 2 - along(up())};
}

Point Camera::pointAt(QPointF pixel, QSizeF view) const {
    const double across = (pixel.x() - view.width() / 2) * unitsAPixel(view);
    const double rise = (view.height() / 2 - pixel.y()) * unitsAPixel(view);
    return {focus.x + across * right().x + rise * up().x,
            focus.y + across * right().y + rise * up().y, focus.z + rise * up().z / exaggeration};
}

void Camera::fit(std::span<const Point> points, QSizeF view) {
    focus = {};
    for (const Point& point : points) {
        const auto count = static_cast<double>(points.size());
        focus = {focus.x + point.x / count, focus.y + point.y / count, focus.z + point.z / count};
    }
    QPolygonF pixels;
    for (const Point& point : points) {
        pixels << pixelOf(point, view);
    }
    const QRectF bounds = pixels.boundingRect();
    focus = pointAt(bounds.center(), view);
    halfHeight = std::max(
        1e-6, halfHeight * 1.08 *
                  std::max(bounds.width() / view.width(), bounds.height() / view.height()));
}

} // namespace pitwright
