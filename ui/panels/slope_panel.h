#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QSlider;

namespace pitwright {

class SlopePanel : public QWidget {
public:
    SlopePanel(Document& document, QWidget* parent);

private:
    void showScenario();

    /// A rosette keeps its shape: this sets its flattest angle, and the others follow.
    void setAngle(double degrees);

    Document& document_;
    QCheckBox* ownPrecedence_;
    QSlider* slider_;
    QDoubleSpinBox* angle_;
    QLabel* rosette_;
    QComboBox* reach_;
};

} // namespace pitwright
