#pragma once

#include "ui/scene/live_scene.h"

#include <QWidget>

namespace pitwright {

/// Paints the scene's slice between labelled axes. It zooms and pans, and a click picks a block.
class SectionCanvas : public QWidget {
public:
    SectionCanvas(ViewState& view, const LiveScene& scene);

    /// To the pit, with some of the rock round it.
    void fit();
    /// From the numbers on the axes to pixels.
    QTransform placement() const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// What is in the middle of the plot, on the axes, and the pixels in a unit of length.
    struct Framing {
        QPointF middle;
        double scale = 1;
    };

    const Slice* slice() const { return scene_.scene().slice.get(); }
    QRectF plotArea() const;
    Framing framing() const;
    void panBy(QPointF pixels);
    void zoomAt(QPointF pixel, double notches);
    void pickAt(QPointF pixel);
    void paintRock(QPainter& painter) const;
    void paintLines(QPainter& painter) const;
    void paintAxes(QPainter& painter) const;
    void paintLegends(QPainter& painter) const;

    ViewState& view_;
    const LiveScene& scene_;
    std::optional<Framing> chosen_; ///< Until the user zooms or pans, it fits the pit.
    SectionPlace chosenFor_;
    QPointF pressed_;
    QPointF lastMouse_;
    bool isSteeredByKeys_ = false;
};

} // namespace pitwright
