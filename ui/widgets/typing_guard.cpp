#include "ui/widgets/typing_guard.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QDialog>
#include <QLineEdit>
#include <QMainWindow>
#include <QPointer>

namespace pitwright {
namespace {

bool isTextField(const QWidget* widget) {
    return qobject_cast<const QLineEdit*>(widget) != nullptr ||
           qobject_cast<const QAbstractSpinBox*>(widget) != nullptr;
}

bool actsOutside(const QWidget& field, QObject* target, const QEvent& event) {
    if (event.type() == QEvent::MouseButtonPress) {
        // The field's own context menu is one of its descendants.
        const QObject* owner = target;
        while (owner != nullptr && owner != &field) {
            owner = owner->parent();
        }
        return owner == nullptr && target->isWidgetType();
    }
    return event.type() == QEvent::Shortcut || qobject_cast<QMainWindow*>(target) != nullptr;
}

} // namespace

TypingGuard::TypingGuard() {
    QCoreApplication::instance()->installEventFilter(this);
}

bool TypingGuard::eventFilter(QObject* target, QEvent* event) {
    if (const QEvent::Type type = event->type();
        type != QEvent::MouseButtonPress && type != QEvent::Shortcut && type != QEvent::Close) {
        return false;
    }
    const QPointer<QWidget> field = QApplication::focusWidget();
    if (isTextField(field) && qobject_cast<QDialog*>(field->window()) == nullptr &&
        actsOutside(*field, target, *event)) {
        field->clearFocus();
        if (field && field->isVisible()) {
            field->setFocus();
        }
    }
    return false;
}

} // namespace pitwright
