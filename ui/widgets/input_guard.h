#pragma once

#include <QObject>

namespace pitwright {

/// While this lives, no field takes input that was meant for something else. The wheel turns only a
/// field that has the focus, in a panel with nothing to scroll. Tab leaves tables, and the menus'
/// keys work while typing.
class InputGuard : public QObject {
public:
    InputGuard();

protected:
    bool eventFilter(QObject* target, QEvent* event) override;
};

} // namespace pitwright
