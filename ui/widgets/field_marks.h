#pragma once

#include <QEvent>
#include <QStringList>

class QWidget;

// A field whose entry was refused keeps that entry, with the reason, until it is put right.
namespace pitwright {

/// A line for each problem. With an empty `problem`, it is right again. Its window is sent a
/// fieldMarksEvent.
void markField(QWidget& field, const QString& problem);

/// Of the fields in `panel`.
QStringList problemsIn(const QWidget& panel);

inline constexpr auto fieldMarksEvent = static_cast<QEvent::Type>(QEvent::User + 1);

} // namespace pitwright
