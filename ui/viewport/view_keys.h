#pragma once

#include <QKeyEvent>

#include <optional>

// The keys that stand in for the mouse, in the 3D view and in sections alike.
namespace pitwright {

/// On the screen, with y downwards.
inline std::optional<QPointF> arrowOf(const QKeyEvent& event) {
    switch (event.key()) {
    case Qt::Key_Left:
        return QPointF(-1, 0);
    case Qt::Key_Right:
        return QPointF(1, 0);
    case Qt::Key_Up:
        return QPointF(0, -1);
    case Qt::Key_Down:
        return QPointF(0, 1);
    default:
        return std::nullopt;
    }
}

/// In notches of the wheel.
inline std::optional<double> zoomOf(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Plus || event.key() == Qt::Key_Equal) {
        return 1;
    }
    return event.key() == Qt::Key_Minus ? std::optional(-1.0) : std::nullopt;
}

inline bool isClick(const QKeyEvent& event) {
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter ||
           event.key() == Qt::Key_Space;
}

/// Whether the keys are steering a view, if this event changes that.
inline std::optional<bool> keySteeringAfter(const QEvent& event) {
    if (event.type() == QEvent::FocusIn) {
        const Qt::FocusReason reason = static_cast<const QFocusEvent&>(event).reason();
        return reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
    }
    if (event.type() == QEvent::KeyPress && arrowOf(static_cast<const QKeyEvent&>(event))) {
        return true;
    }
    if (event.type() == QEvent::FocusOut || event.type() == QEvent::MouseButtonPress) {
        return false;
    }
    return std::nullopt;
}

} // namespace pitwright
