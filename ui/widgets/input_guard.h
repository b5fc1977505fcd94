#pragma once

#include <QElapsedTimer>
#include <QObject>

class QWheelEvent;

namespace pitwright {

/// While this lives, no field takes input that was meant for something else: the wheel scrolls past
/// fields that lack the focus, Tab leaves tables, and the menus' keys work while typing.
class InputGuard : public QObject {
public:
    InputGuard();

protected:
    bool eventFilter(QObject* target, QEvent* event) override;

private:
    bool withholdsWheel(QWidget& widget, QWheelEvent& event);

    QElapsedTimer sinceScrolling_;
};

} // namespace pitwright
