#include "ui/panels/slope_panel.h"

#include "ui/qt_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>

#include <cmath>

namespace pitwright {

SlopePanel::SlopePanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document),
      ownPrecedence_(new QCheckBox("Use the file's own precedence", this)),
      slider_(new QSlider(Qt::Horizontal, this)), angle_(new QDoubleSpinBox(this)),
      rosette_(new QLabel(this)), reach_(new QComboBox(this)) {
    slider_->setObjectName("slopeSlider");
    slider_->setRange(15, 80);
    slider_->setPageStep(5);
    slider_->setTickInterval(5);
    slider_->setTickPosition(QSlider::TicksBelow);
    slider_->setToolTip("Overall wall angle, in degrees from horizontal");
    angle_->setObjectName("slopeAngle");
    angle_->setRange(1, 90);
    angle_->setDecimals(1);
    angle_->setSuffix("°");
    angle_->setKeyboardTracking(false);
    angle_->setToolTip(slider_->toolTip());
    rosette_->setWordWrap(true);
    reach_->setToolTip("How many benches up each block's cone is followed exactly.\n"
                       "Automatic keeps every wall within 1° of the angle.");
    reach_->addItem("Automatic");
    reach_->addItem("All benches", Scenario::allBenches);
    for (const int benches : {4, 6, 8, 12, 16}) {
        reach_->addItem(QString("%1 benches").arg(benches), benches);
    }

    auto* form = new QFormLayout(this);
    form->addRow(ownPrecedence_);
    form->addRow("Wall angle", angle_);
    form->addRow(slider_);
    form->addRow(rosette_);
    form->addRow("Reach", reach_);

    connect(slider_, &QSlider::valueChanged, this, &SlopePanel::setAngle);
    connect(angle_, &QDoubleSpinBox::valueChanged, this, &SlopePanel::setAngle);
    connect(reach_, &QComboBox::activated, this, [this] {
        Scenario scenario = document_.scenario();
        const QVariant benches = reach_->currentData();
        scenario.benches = benches.isValid() ? std::optional(benches.toInt()) : std::nullopt;
        document_.setScenario(scenario);
    });
    connect(ownPrecedence_, &QCheckBox::clicked, this, [this](bool own) {
        Scenario scenario = document_.scenario();
        scenario.slope = own ? std::nullopt : std::optional(Rosette());
        scenario.benches.reset();
        document_.setScenario(scenario);
    });
    connect(&document, &Document::scenarioChanged, this, &SlopePanel::showScenario);
    showScenario();
}

void SlopePanel::setAngle(double degrees) {
    Scenario scenario = document_.scenario();
    const Rosette rosette = scenario.slope.value_or(Rosette());
    const double change =
        std::min(degrees - rosette.flattest().value, 90 - rosette.steepest().value);
    scenario.slope =
        rosette.isUniform() ? Rosette(Degrees{degrees}) : rosette.steepenedBy({change});
    document_.setScenario(scenario);
    showScenario();
}

void SlopePanel::showScenario() {
    const Scenario& scenario = document_.scenario();
    const Deposit* deposit = document_.deposit().get();
    setEnabled(deposit != nullptr && deposit->model.hasPositions);
    const bool hasOwn = deposit != nullptr && deposit->model.precedence;
    ownPrecedence_->setVisible(hasOwn);
    ownPrecedence_->setChecked(hasOwn && !scenario.slope);
    for (QWidget* control : std::initializer_list<QWidget*>{slider_, angle_, reach_}) {
        control->setEnabled(!ownPrecedence_->isChecked());
    }

    const Rosette rosette = scenario.slope.value_or(Rosette());
    const QSignalBlocker quietSlider(slider_);
    const QSignalBlocker quietAngle(angle_);
    slider_->setValue(static_cast<int>(std::lround(rosette.flattest().value)));
    angle_->setValue(rosette.flattest().value);
    rosette_->setVisible(!rosette.isUniform());
    rosette_->setText("By azimuth: " + toQString(rosette.toString()).replace(",", ", "));
    if (scenario.benches && reach_->findData(*scenario.benches) < 0) {
        reach_->addItem(QString("%1 benches").arg(*scenario.benches), *scenario.benches);
    }
    reach_->setCurrentIndex(scenario.benches ? reach_->findData(*scenario.benches) : 0);
}

} // namespace pitwright
