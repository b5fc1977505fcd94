#pragma once

#include <QSlider>

namespace pitwright {

/// A horizontal slider that goes where its groove is pressed, as part of the drag that follows.
/// Taking hold of its handle changes nothing.
class Slider : public QSlider {
public:
    Slider() : QSlider(Qt::Horizontal) {}

protected:
    void mousePressEvent(QMouseEvent* event) override;
};

} // namespace pitwright
