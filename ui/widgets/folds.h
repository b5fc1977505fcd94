#pragma once

#include <QFormLayout>

namespace pitwright {

/// Adds a row to `form` that opens and closes a form of its own, which is returned.
QFormLayout* addFold(QFormLayout& form, const QString& title, bool open);
/// Opens the folds that have the same titles.
void copyOpenFolds(const QWidget& from, QWidget& to);
/// Opens any folds round it, and gives it the focus.
void revealField(QWidget& field);

} // namespace pitwright
