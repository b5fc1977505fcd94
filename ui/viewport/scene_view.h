#pragma once

#include "ui/viewport/mesh.h"
#include "ui/viewport/vtk_widget.h"

class vtkActor;

namespace pitwright {

/// Draws a mesh, under a camera that orbits it and keeps the horizon level.
class SceneView : public VtkWidget {
public:
    explicit SceneView(QWidget* parent);
    ~SceneView() override;

    void setMesh(const Mesh& mesh);

    /// Looks down on the whole mesh from the south-east.
    void resetCamera();

protected:
    void paintGL() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void placeCamera();
    void pan(QPointF pixels);

    vtkNew<vtkActor> actor_;
    Point focus_;
    Degrees bearing_; ///< The way that the camera looks.
    Degrees tilt_;    ///< Below the horizontal.
    double halfHeight_ = 1;
    QPointF lastMouse_;
};

} // namespace pitwright
