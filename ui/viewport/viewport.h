#pragma once

#include "ui/viewport/scene.h"

#include <QWidget>

class QLabel;

namespace pitwright {

class SceneView;

/// The document's pit in 3D or, where that cannot be drawn, the reason.
class Viewport : public QWidget {
    Q_OBJECT

public:
    Viewport(const Document& document, ViewState& view);

    void lookFrom(Degrees bearing, Degrees tilt);
    void zoomToModel();
    void zoomToPit();

    /// What is on the screen.
    const Scene& scene() const { return scene_; }
    bool isBusy() const { return meshing_.isBusy(); }
    /// Empty if there is a 3D view.
    const QString& problem() const { return problem_; }

Q_SIGNALS:
    void busyChanged();
    void sceneChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void rebuild();
    void show(Scene scene);
    void showMessage(const QString& text);
    void zoomTo(const std::function<bool(std::size_t column)>& counts, bool toBase);
    void sketchAt(QPointF pixel, Polygon corners);
    void pickAt(QPointF pixel);
    void annotate();

    const Document& document_;
    ViewState& view_;
    QString problem_;
    SceneView* canvas_ = nullptr;
    QWidget* overlay_;
    QLabel* message_;
    Scene scene_;
    bool isStale_ = false;
    bool cameraIsSet_ = false;
    BackgroundJob meshing_;
};

} // namespace pitwright
