#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace pitwright {

/// Asks for what a file does not say: a bare list's grid, or which column is which.
class ModelOptionsDialog : public QDialog {
    Q_OBJECT

public:
    ModelOptionsDialog(Opening opening, const QString& problem, QWidget* parent);

    const Opening& opening() const { return opening_; }

    void accept() override;

private:
    Opening opening_;
    QLabel* problem_;
    QLineEdit* value_;
    QLineEdit* centroids_;
    QLineEdit* counts_;
    QLineEdit* blockSize_;
    QLineEdit* origin_;
    QComboBox* decimal_;
};

} // namespace pitwright
