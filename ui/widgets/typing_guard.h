#pragma once

#include <QObject>

namespace pitwright {

/// A field applies its text when it loses the focus, but shortcuts, tool buttons and closing leave
/// the focus where it is. While this lives, they too apply what is being typed before they act.
class TypingGuard : public QObject {
public:
    TypingGuard();

protected:
    bool eventFilter(QObject* target, QEvent* event) override;
};

} // namespace pitwright
