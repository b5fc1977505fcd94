#include "ui/widgets/input_guard.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QTableView>
#include <QWheelEvent>

namespace pitwright {
namespace {

bool isTurnedByTheWheel(const QObject* widget) {
    return qobject_cast<const QComboBox*>(widget) != nullptr ||
           qobject_cast<const QAbstractSpinBox*>(widget) != nullptr ||
           qobject_cast<const QSlider*>(widget) != nullptr;
}

void tame(QWidget& widget) {
    // Or the wheel itself would give it the focus.
    if (isTurnedByTheWheel(&widget) && widget.focusPolicy() == Qt::WheelFocus) {
        widget.setFocusPolicy(Qt::StrongFocus);
    }
    if (auto* table = qobject_cast<QTableView*>(&widget)) {
        table->setTabKeyNavigation(false);
    }
}

bool isInAPanelThatScrolls(const QWidget& field) {
    for (QWidget* outer = field.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        const auto* panel = qobject_cast<QScrollArea*>(outer);
        if (panel != nullptr && panel->verticalScrollBar()->maximum() > 0) {
            return true;
        }
    }
    return false;
}

bool withholdsWheel(const QWidget& widget, QWheelEvent& event) {
    if (!isTurnedByTheWheel(&widget) || (widget.hasFocus() && !isInAPanelThatScrolls(widget))) {
        return false;
    }
    event.ignore();
    return true;
}

/// On X11 a text field claims Ctrl+E, Ctrl+D and others for moving its cursor.
bool isForTheMenus(const QWidget& widget, const QKeyEvent& key) {
    const auto* text = qobject_cast<const QLineEdit*>(&widget);
    if (qobject_cast<const QAbstractSpinBox*>(&widget) != nullptr) {
        text = widget.findChild<QLineEdit*>();
    }
    if (text == nullptr || !key.modifiers().testFlag(Qt::ControlModifier) ||
        key.key() < Qt::Key_A || key.key() > Qt::Key_Z) {
        return false;
    }
    if (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo) ||
        key.key() == Qt::Key_Y) {
        return !text->isModified();
    }
    return !QString("ACVX").contains(QChar(key.key()));
}

} // namespace

InputGuard::InputGuard() {
    QCoreApplication::instance()->installEventFilter(this);
}

bool InputGuard::eventFilter(QObject* target, QEvent* event) {
    if (!target->isWidgetType()) {
        return false;
    }
    auto& widget = *static_cast<QWidget*>(target);
    switch (event->type()) {
    case QEvent::Polish:
        tame(widget);
        return false;
    case QEvent::Wheel:
        return withholdsWheel(widget, *static_cast<QWheelEvent*>(event));
    case QEvent::ShortcutOverride:
        return isForTheMenus(widget, *static_cast<QKeyEvent*>(event));
    default:
        return false;
    }
}

} // namespace pitwright
