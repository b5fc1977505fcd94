#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QSlider;
class QTableWidget;

namespace pitwright {

class FigureView;

/// The shells as a chart or tables. Clicking, or moving the slider, picks the one that is shown.
class PitByPitView : public QWidget {
public:
    explicit PitByPitView(Document& document);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum Page { chart, shellTable, pushbacks, narrowPlaces };

    void showStudy();
    void showPick();

    void togglePushback();
    const ShellStudy* currentStudy() const;

    Document& document_;
    QComboBox* page_;
    QSlider* slider_;
    QCheckBox* endsPushback_;
    FigureView* chart_;
    QTableWidget* table_;
};

} // namespace pitwright
