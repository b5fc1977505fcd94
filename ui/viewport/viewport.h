#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;

namespace pitwright {

class Legend;
class SceneView;

/// The document's pit in 3D or, where that cannot be drawn, the reason.
class Viewport : public QWidget {
    Q_OBJECT

public:
    Viewport(const Document& document, QWidget* parent);

    /// By elevation if empty.
    void colourBy(std::optional<std::size_t> attribute);
    std::optional<std::size_t> colourAttribute() const { return attribute_; }
    void resetCamera();

    bool isBusy() const { return meshing_.isBusy(); }

    /// Empty if there is a 3D view.
    const QString& problem() const { return problem_; }

Q_SIGNALS:
    void busyChanged();

private:
    void rebuild();
    void showMessage(const QString& text);

    const Document& document_;
    QString problem_;
    SceneView* scene_ = nullptr;
    Legend* legend_;
    QLabel* message_;
    std::optional<std::size_t> attribute_;
    bool cameraIsSet_ = false;
    BackgroundJob meshing_;
};

} // namespace pitwright
