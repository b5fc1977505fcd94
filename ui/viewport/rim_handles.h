#pragma once

#include "core/slopes/rosette.h"

#include <QObject>
#include <QPointF>

#include <optional>

class QPainter;

namespace pitwright {

class LiveScene;
class SceneView;

/// A handle on the pit's rim for each sector of a rosette. Dragging one outwards flattens that
/// wall.
class RimHandles : public QObject {
    Q_OBJECT

public:
    struct Handle {
        Rosette::Entry entry;
        QPointF pixel;
        QPointF outwards; ///< In pixels, for one unit of length.
        double depth = 0; ///< Of its wall.
    };

    /// It watches the mouse on `canvas`, which may be null.
    RimHandles(const LiveScene& scene, SceneView* canvas);

    /// With none, there are no handles.
    void setRosette(std::optional<Rosette> rosette);
    std::vector<Handle> handles() const;
    void paint(QPainter& painter) const;

Q_SIGNALS:
    void dragStarted();
    void edited(const pitwright::Rosette& rosette);
    void dragEnded();
    void moved();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drag {
        Handle held; ///< As it was when taken.
        QPointF pressed;
        std::vector<Rosette::Entry> sectors;
        Handle now;
    };

    std::optional<Handle> handleAt(QPointF pixel) const;
    void dragTo(Drag& drag, QPointF pixel);

    const LiveScene& scene_;
    SceneView* canvas_;
    std::optional<Rosette> rosette_;
    std::optional<Drag> drag_;
};

} // namespace pitwright
