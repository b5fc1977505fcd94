#include "ui/steps/export/picture_dialog.h"

#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QSpinBox>

namespace pitwright {

PictureDialog::PictureDialog(QSize view, QWidget* parent)
    : QDialog(parent), width_(new QSpinBox), height_(new QSpinBox) {
    // A square of this side takes a gigabyte.
    constexpr int longestSide = 16'000;
    constexpr int usualWidth = 3000;
    setWindowTitle("Save a Picture");
    setAttribute(Qt::WA_DeleteOnClose);
    width_->setObjectName("pictureWidth");
    height_->setObjectName("pictureHeight");
    for (QSpinBox* side : {width_, height_}) {
        side->setRange(100, longestSide);
        side->setSuffix(" pixels");
        side->setSingleStep(100);
    }
    QCheckBox* keepsShape = makeTick("pictureKeepsShape", "In the shape of the view", true);
    QLabel* onPaper = makeHint("pictureOnPaper");
    const auto follow = [=, this] {
        height_->setEnabled(!keepsShape->isChecked());
        if (keepsShape->isChecked()) {
            height_->setValue(width_->value() * view.height() / view.width());
        }
        constexpr double pixelsInACentimetre = 300 / 2.54;
        onPaper->setText(QString("%1 × %2 cm at 300 dots an inch")
                             .arg(width_->value() / pixelsInACentimetre, 0, 'f', 1)
                             .arg(height_->value() / pixelsInACentimetre, 0, 'f', 1));
    };
    connect(width_, &QSpinBox::valueChanged, this, follow);
    connect(height_, &QSpinBox::valueChanged, this, follow);
    connect(keepsShape, &QCheckBox::toggled, this, follow);
    width_->setValue(usualWidth);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton("Save…", QDialogButtonBox::AcceptRole)->setObjectName("acceptPicture");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout(this);
    form->addRow("Width", width_);
    form->addRow("Height", height_);
    form->addRow(keepsShape);
    form->addRow(onPaper);
    form->addRow(buttons);
}

QSize PictureDialog::pixels() const {
    return {width_->value(), height_->value()};
}

} // namespace pitwright
