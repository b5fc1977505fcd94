#pragma once

#include "core/geometry/point.h"

#include <QObject>
#include <QPointF>

#include <optional>

class QPainter;

namespace pitwright {

class LiveScene;
class SceneView;
struct PitDesign;

/// A handle where a design's main ramp meets the ground, which can be dragged along the rim.
class ExitHandle : public QObject {
    Q_OBJECT

public:
    /// It watches the mouse on `canvas`, which may be null.
    ExitHandle(const LiveScene& scene, SceneView* canvas);

    void setEnabled(bool isEnabled);
    /// Empty while there is no handle.
    std::optional<QPointF> pixel() const;
    void paint(QPainter& painter) const;

Q_SIGNALS:
    void dragStarted();
    /// In whole degrees, from the middle of the shell.
    void edited(double azimuth);
    void dragEnded();
    void moved();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Place {
        Point at;
        double azimuth = 0;
    };

    /// Null unless it has a ramp to the ground.
    const PitDesign* design() const;
    QPointF pixelOf(const Point& world) const;
    void dragTo(QPointF pixel);

    const LiveScene& scene_;
    SceneView* canvas_;
    bool isEnabled_ = false;
    std::optional<Place> held_;
};

} // namespace pitwright
