#include "ui/widgets/text_field.h"

#include "core/support/error.h"
#include "ui/widgets/field_marks.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace pitwright {

TextField::TextField(QString label, Apply apply)
    : label_(std::move(label)), apply_(std::move(apply)) {
    setAccessibleName(label_);
    setMaxLength(INT_MAX); // A polygon may have any number of corners.
    connect(this, &QLineEdit::editingFinished, this, &TextField::applyEntry);
}

void TextField::showValue(const QString& value) {
    if (std::exchange(value_, value) != value) {
        showValueInUse();
    }
}

void TextField::showValueInUse() {
    setText(value_);
    setCursorPosition(0);
    markField(*this, {});
    update();
}

void TextField::applyEntry() {
    if (!isModified()) {
        return;
    }
    setModified(false);
    try {
        apply_(text().trimmed().toStdString());
        showValueInUse();
    } catch (const Error& error) {
        markField(*this, refusalText(label_, inWindowWords(error.what()), value_));
        update();
    }
}

void TextField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && text() != value_) {
        showValueInUse();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void TextField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (!accessibleDescription().isEmpty()) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colourOfTone(Tone::fault), 2));
        painter.setBrush(withAlpha(colourOfTone(Tone::fault), 36));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 2, 2);
    }
}

QString refusalText(const QString& label, const QString& cause, const QString& valueInUse) {
    const QString sentence = cause.endsWith('.') || cause.endsWith('?') ? cause : cause + ".";
    const QString outcome =
        valueInUse.isEmpty() ? "Nothing was changed." : "It is still " + valueInUse.left(40) + ".";
    return (label + ": " + sentence + " " + outcome).simplified();
}

} // namespace pitwright
