#pragma once

#include "ui/scene/live_scene.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QSlider;

namespace pitwright {

/// A section along any line, or a bench in plan, under the controls that place it.
class SectionView : public QWidget {
public:
    SectionView(ViewState& view, LiveScene& scene);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void showPlace();
    void chooseCut(int index);
    void moveTo(int position);

    ViewState& view_;
    LiveScene& scene_;
    QComboBox* cut_;
    QDoubleSpinBox* azimuth_;
    QSlider* position_;
    QLabel* place_;
};

} // namespace pitwright
