#pragma once

#include "ui/scene/camera.h"
#include "ui/scene/scene.h"
#include "ui/viewport/vtk_widget.h"

#include <QTimer>

class vtkActor;
class vtkPlane;

namespace pitwright {

/// Draws a scene, and lets the mouse and the keys turn, pan and zoom it.
class SceneView : public VtkWidget {
    Q_OBJECT

public:
    explicit SceneView(QWidget* parent);
    ~SceneView() override;

    void setScene(const Scene& scene);
    const Camera& camera() const { return camera_; }
    void setCamera(const Camera& camera);

    /// With false, what would turn it pans it.
    void setTurnable(bool isTurnable) { isTurnable_ = isTurnable; }

    /// What `camera` sees, in any number of pixels. Lines are `thickness` times their usual width.
    QImage picture(const Camera& camera, QSize pixels, double thickness);

Q_SIGNALS:
    void cameraMoved();
    void clicked(QPointF pixel);
    void enterPressed();

protected:
    void paintGL() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// In the order of drawing.
    enum Layer {
        ground,
        walls,
        blocks,
        cutFace,
        cutLines,
        grid,
        benchLines,
        rim,
        otherRims,
        outlines,
        bodyDepth,
        body,
        layerCount,
    };

    struct Drawn {
        vtkNew<vtkActor> actor;
        std::shared_ptr<const Mesh> mesh;
    };
    /// The part of a larger picture that is being drawn.
    struct Tile {
        Camera camera;
        double top = 0; ///< As shares of the picture's height, from its top.
        double bottom = 1;
        double thickness = 1;
    };

    template <class Owner>
    void setLayer(Layer layer, const std::shared_ptr<const Owner>& owner, const Mesh Owner::*mesh,
                  bool isShown);
    void cutOpen(const Scene& scene);
    void aim(const Tile& tile);
    void turnBy(QPointF pixels);
    void panBy(QPointF pixels);
    void zoomAt(QPointF pixel, double notches);

    std::array<Drawn, layerCount> drawn_;
    vtkNew<vtkPlane> cut_;
    Camera camera_;
    std::optional<Tile> tile_;
    Grid grid_;
    bool isTurnable_ = true;
    bool showsPreview_ = false;
    QTimer inMotion_; ///< While it runs, frames are quick rather than fine.
    QPointF pressed_;
    QPointF lastMouse_;
};

} // namespace pitwright
