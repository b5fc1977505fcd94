#pragma once

#include "ui/viewport/view_state.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace pitwright {

/// One slice of blocks with the pit's line across it: a vertical section along either axis of the
/// grid, or the plan of a bench, with north up.
class SectionView : public QWidget {
public:
    SectionView(const Document& document, ViewState& view);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum Cut { alongX, alongY, benchPlan };

    Cut cut() const;
    QSize cellsAcross() const;
    CellIndex cellAt(int across, int up) const;
    /// From cells across and up the slice, to pixels.
    QTransform placement() const;
    void centreOnPit();
    void paintSlice();
    QImage imageOfSlice(const Colouring& colouring) const;
    std::optional<QPointF> pickedPlace() const;
    QVector<QLineF> lineOf(const Pit& pit) const;
    bool hasRoomForLegend() const { return width() > 520; }

    const Document& document_;
    ViewState& view_;
    QComboBox* cut_;
    QSlider* position_;
    QLabel* place_;
    QWidget* canvas_;
    bool isCentred_ = false;
};

} // namespace pitwright
