#pragma once

#include <QDialog>

class QSpinBox;

namespace pitwright {

/// Asks how many pixels a picture is to have.
class PictureDialog : public QDialog {
public:
    /// It starts in the shape of the `view`.
    PictureDialog(QSize view, QWidget* parent);

    QSize pixels() const;

private:
    QSpinBox* width_;
    QSpinBox* height_;
};

} // namespace pitwright
