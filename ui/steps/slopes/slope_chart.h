#pragma once

#include "ui/document/document.h"

#include <QChartView>

#include <map>

class QLineSeries;
class QScatterSeries;
class QValueAxis;

namespace pitwright {

/// Value and strip ratio against slope angle: what is one degree worth? While it is in view and
/// nothing else is being solved, it solves the angles round the current one, nearest first.
class SlopeChart : public QChartView {
    Q_OBJECT

public:
    explicit SlopeChart(const Document& document);

    bool isBusy() const { return solving_.isBusy(); }
    /// It must be told, since Qt calls a widget visible while its dock is behind another's tab.
    void setInView(bool isInView);

Q_SIGNALS:
    void busyChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Sample {
        double value = 0;
        std::optional<double> stripRatio;
    };

    void follow();
    void solveNext();
    void plot();

    const Document& document_;
    bool isInView_ = false;
    SharedSolved basis_;
    std::map<double, std::optional<Sample>> samples_; ///< By the general slope's flattest angle.
    QLineSeries* values_;
    QLineSeries* ratios_;
    QScatterSeries* current_;
    std::array<QValueAxis*, 3> axes_;
    BackgroundJob solving_;
};

} // namespace pitwright
