#pragma once

#include "ui/scene/view_state.h"

#include <QWidget>

class QComboBox;

namespace pitwright {

/// Above the 3D view: where it is seen from, what its colours show, and its layers.
class ViewBar : public QWidget {
public:
    ViewBar(const Document& document, ViewState& view, const QList<QAction*>& standpoints,
            QAction& savePicture);

private:
    void listMeasures();
    void showSettings();
    void showMeasure(QComboBox& combo, const std::vector<Measure>& measures, const Measure& chosen);

    const Document& document_;
    ViewState& view_;
    QComboBox* walls_;
    QComboBox* rock_;
    QComboBox* blocks_;
    std::vector<Measure> wallMeasures_;
    std::vector<Measure> blockMeasures_;
};

} // namespace pitwright
