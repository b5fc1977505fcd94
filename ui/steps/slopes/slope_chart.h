#pragma once

#include "ui/document/document.h"

#include <QWidget>

#include <map>
#include <set>

class QLabel;

namespace pitwright {

class FigureView;

/// Value and strip ratio against slope angle: what is one degree worth? While it is in view and
/// nothing else is being solved, it solves the angles round the current one, nearest first.
class SlopeChart : public QWidget {
    Q_OBJECT

public:
    explicit SlopeChart(const Document& document);

    bool isBusy() const { return next_.isBusy(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void follow();
    void solveNext();
    void plot();

    const Document& document_;
    SharedExcavation basis_;
    std::map<double, PitTotals> totals_; ///< By the general slope's flattest angle.
    std::set<double> failedAngles_;
    QLabel* worth_;
    FigureView* figure_;
    Stage<PitTotalsKey> next_{[this] { solveNext(); }};
};

} // namespace pitwright
