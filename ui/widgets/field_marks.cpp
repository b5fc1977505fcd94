#include "ui/widgets/field_marks.h"

#include <QApplication>
#include <QWidget>

namespace pitwright {

void markField(QWidget& field, const QString& problem) {
    // It is also what a screen reader says of the field.
    if (field.accessibleDescription() != problem) {
        field.setAccessibleDescription(problem);
        QCoreApplication::postEvent(field.window(), new QEvent(fieldMarksEvent));
    }
}

QStringList problemsIn(const QWidget& panel) {
    QStringList problems = panel.accessibleDescription().split('\n');
    for (const QWidget* field : panel.findChildren<QWidget*>()) {
        problems << field->accessibleDescription().split('\n');
    }
    problems.removeAll("");
    return problems;
}

} // namespace pitwright
