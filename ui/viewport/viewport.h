#pragma once

#include "ui/scene/live_scene.h"

#include <QWidget>

class QLabel;

namespace pitwright {

class ExitHandle;
class RimHandles;
class SceneView;

/// The document's pit in 3D or, where that cannot be drawn, the reason.
class Viewport : public QWidget {
    Q_OBJECT

public:
    enum class Standpoint { oblique, plan, lookNorth, lookEast };

    Viewport(const Document& document, ViewState& view, const LiveScene& scene);

    /// The side views cut the model open at the section.
    void lookFrom(Standpoint standpoint);
    void zoomToPit();

    /// What is on the screen.
    const Scene& scene() const { return scene_.scene(); }
    RimHandles& rimHandles() const { return *rimHandles_; }
    ExitHandle& exitHandle() const { return *exitHandle_; }
    /// Empty if there is a 3D view.
    const QString& problem() const { return problem_; }

    bool canTakePicture() const { return canvas_ != nullptr && scene().terrain != nullptr; }
    /// All that is in view, drawn afresh at that size, with its labels to scale. Null if it cannot
    /// be.
    QImage picture(QSize pixels) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showScene();
    QString reasonForNoPicture() const;
    void turnTo(Degrees bearing, Degrees tilt);
    void zoomTo(bool isToThePit);
    void sketchAt(QPointF pixel);
    void clickAt(QPointF pixel);
    void annotate();
    void paintSectionLine(QPainter& painter) const;

    const Document& document_;
    ViewState& view_;
    const LiveScene& scene_;
    QString problem_;
    SceneView* canvas_ = nullptr;
    RimHandles* rimHandles_ = nullptr;
    ExitHandle* exitHandle_ = nullptr;
    QWidget* overlay_;
    QLabel* message_;
    bool isCameraSet_ = false;
    bool isSteeredByKeys_ = false;
};

} // namespace pitwright
