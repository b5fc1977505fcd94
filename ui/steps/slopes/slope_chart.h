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
    /// It must be told, since Qt calls a widget visible while its dock is behind another's tab.
    void setInView(bool isInView);

private:
    void follow();
    void solveNext();
    void plot();

    const Document& document_;
    bool isInView_ = false;
    SharedExcavation basis_;
    std::map<double, PitTotals> totals_; ///< By the general slope's flattest angle.
    std::set<double> failedAngles_;
    QLabel* worth_;
    FigureView* figure_;
    Stage<PitTotalsKey> next_{[this] { solveNext(); }};
};

} // namespace pitwright
