#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/scene.h"
#include "ui/viewport/vtk_widget.h"

class vtkActor;

namespace pitwright {

/// Draws a scene, and lets the mouse turn, pan and zoom it.
class SceneView : public VtkWidget {
    Q_OBJECT

public:
    explicit SceneView(QWidget* parent);
    ~SceneView() override;

    void setScene(const Scene& scene);
    const Camera& camera() const { return camera_; }
    void setCamera(const Camera& camera);

Q_SIGNALS:
    void cameraMoved();
    void clicked(QPointF pixel);

protected:
    void paintGL() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Drawn {
        vtkNew<vtkActor> actor;
        SharedLayer layer;
    };

    std::array<Drawn, 4> drawn_; ///< The ground, the pit, the blocks and the outlines.
    Camera camera_;
    Grid grid_;
    QPointF pressed_;
    QPointF lastMouse_;
};

} // namespace pitwright
