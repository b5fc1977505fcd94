#include "ui/steps/slopes/angle_calculator.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QPushButton>

#include <cmath>

namespace pitwright {

AngleCalculator::AngleCalculator(const WallDesign& start, const QString& unit, QWidget* parent)
    : QDialog(parent), design_(start) {
    setWindowTitle("Overall Angle");
    setMinimumWidth(320);
    auto* form = new QFormLayout(this);
    QLabel* result = plainLabel("angles");
    setTone(*result, Tone::neutral);
    const auto show = [this, result] {
        result->setText(QString("Overall, toe to crest: %1°\nBetween ramps: %2°")
                            .arg(angle().value, 0, 'f', 1)
                            .arg(design_.interRampAngle().value, 0, 'f', 1));
    };
    const auto add = [&](const char* name, const char* label, auto& number, const QString& suffix,
                         double least, double most) {
        auto* box = new QDoubleSpinBox;
        box->setObjectName(name);
        box->setDecimals(suffix.isEmpty() ? 0 : 1);
        box->setRange(least, most);
        box->setSuffix(suffix);
        box->setValue(number);
        form->addRow(label, box);
        const auto take = [&number, show](double value) {
            number = static_cast<std::remove_reference_t<decltype(number)>>(value);
            show();
        };
        connect(box, &QDoubleSpinBox::valueChanged, this, take);
        take(box->value());
    };
    add("benchHeight", "Bench height", design_.benchHeight, unit, 0.5, 200);
    add("faceAngle", "Face angle", design_.faceAngle.value, "°", 10, 90);
    add("bermWidth", "Berm width", design_.bermWidth, unit, 0, 200);
    add("wallHeight", "Wall height", design_.height, unit, 1, 9000);
    add("ramps", "Ramp crossings", design_.ramps, "", 0, 20);
    add("rampWidth", "Ramp width", design_.rampWidth, unit, 0, 200);
    form->addRow(result);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText("Use for Every Wall");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form->addRow(buttons);
}

Degrees AngleCalculator::angle() const {
    return {std::max(std::floor(design_.overallAngle().value * 10 + 1e-6) / 10, 1.0)};
}

} // namespace pitwright
