#include "ui/widgets/slider.h"

#include <QMouseEvent>
#include <QStyleOptionSlider>

namespace pitwright {

// The style's own way of doing this moves the value before the drag has begun, and on the handle
// too.
void Slider::mousePressEvent(QMouseEvent* event) {
    const auto handle = [this] {
        QStyleOptionSlider option;
        initStyleOption(&option);
        return style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
    };
    if (event->button() != Qt::LeftButton || minimum() == maximum()) {
        event->ignore();
        return;
    }
    QPoint place(event->position().toPoint().x(), handle().center().y());
    if (!handle().contains(place)) {
        setSliderDown(true);
        setValue(QStyle::sliderValueFromPosition(
            minimum(), maximum(), place.x() - handle().width() / 2, width() - handle().width()));
        place = handle().center();
    }
    QMouseEvent onHandle(event->type(), place, mapToGlobal(place), event->button(),
                         event->buttons(), event->modifiers());
    QSlider::mousePressEvent(&onHandle);
}

} // namespace pitwright
