#include "ui/steps/slopes/slope_chart.h"

#include "ui/widgets/number_text.h"
#include "ui/widgets/theme.h"

#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

namespace pitwright {
namespace {

double angleOf(const Solved& solved) {
    return solved.result.slope.value().flattest().value;
}

/// Every zone moves by as much as the general slope. Empty if one would leave 10 to 90 degrees.
std::optional<Scenario> movedTo(const Solved& solved, double angle) {
    Scenario scenario = solved.result.scenario;
    std::vector<Rosette*> rosettes{&scenario.slopes.rosette.emplace(*solved.result.slope)};
    for (SlopeZone& zone : scenario.slopes.zones) {
        rosettes.push_back(&zone.rosette);
    }
    const double change = angle - angleOf(solved);
    for (Rosette* rosette : rosettes) {
        if (change != 0 &&
            (rosette->flattest().value + change < 10 || rosette->steepest().value + change > 90)) {
            return std::nullopt;
        }
        *rosette = rosette->withFlattest({rosette->flattest().value + change});
    }
    return scenario;
}

void fitAxisTo(QValueAxis& axis, const QList<QPointF>& points, double (QPointF::*part)() const,
               int ticks) {
    double low = points.empty() ? 0 : HUGE_VAL;
    double high = -low;
    for (const QPointF& point : points) {
        low = std::min(low, (point.*part)());
        high = std::max(high, (point.*part)());
    }
    const double step = roundStep(std::max({high - low, std::abs(high) / 100, 0.01}) / ticks);
    low = std::floor(low / step);
    high = std::max(std::ceil(high / step), low + 1);
    axis.setRange(low * step, high * step);
    axis.setTickCount(static_cast<int>(high - low) + 1);
}

} // namespace

SlopeChart::SlopeChart(const Document& document)
    : document_(document), values_(new QLineSeries), ratios_(new QLineSeries),
      current_(new QScatterSeries), axes_{new QValueAxis, new QValueAxis, new QValueAxis} {
    setObjectName("slopeChart");
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    chart()->legend()->hide();
    chart()->setBackgroundRoundness(0);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins({6, 0, 6, 4});

    chart()->addAxis(axes_[0], Qt::AlignBottom);
    chart()->addAxis(axes_[1], Qt::AlignLeft);
    chart()->addAxis(axes_[2], Qt::AlignRight);
    for (QXYSeries* series : std::initializer_list<QXYSeries*>{ratios_, values_, current_}) {
        chart()->addSeries(series);
        series->attachAxis(axes_[0]);
        series->attachAxis(axes_[series == ratios_ ? 2 : 1]);
        series->setPen(QPen(series == ratios_ ? orangeAccent : blueAccent, 2));
    }
    current_->setMarkerSize(10);
    axes_[0]->setLabelFormat("%.4g&deg;");
    axes_[1]->setLabelFormat("%.6g");
    axes_[2]->setTitleText("Strip ratio");
    axes_[2]->setLabelFormat("%.2f");
    axes_[2]->setGridLineVisible(false);
    connect(&solving_, &BackgroundJob::busyChanged, this, &SlopeChart::busyChanged);
    connect(&document, &Document::busyChanged, this, &SlopeChart::follow);
    connect(&document, &Document::solvedChanged, this, &SlopeChart::follow);
    plot();
}

void SlopeChart::setInView(bool isInView) {
    isInView_ = isInView;
    if (isInView) {
        follow();
    } else {
        solving_.cancel(); // A closing window may have lost its document by now.
    }
}

void SlopeChart::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    plot();
}

void SlopeChart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        plot();
    }
}

void SlopeChart::follow() {
    const SharedSolved& solved = document_.solver().solved();
    if (document_.isBusy()) {
        solving_.cancel();
    } else if (!solved || !solved->result.slope || solved->result.scenario.slopes.angleColumn) {
        solving_.cancel();
        basis_ = nullptr;
        samples_.clear();
        plot();
    } else if (isInView_) {
        if (!basis_ || basis_->deposit != solved->deposit ||
            movedTo(*basis_, angleOf(*solved)) != movedTo(*solved, angleOf(*solved))) {
            samples_.clear();
        }
        basis_ = solved;
        samples_[angleOf(*solved)] = {solved->result.value, solved->reserves.total.stripRatio()};
        solveNext();
    }
}

void SlopeChart::solveNext() {
    plot();
    for (const int away : {-1, 1, -3, 3, -6, 6, -10, 10}) {
        const double angle = std::round(angleOf(*basis_)) + away;
        auto scenario = movedTo(*basis_, angle);
        if (!scenario || samples_.contains(angle)) {
            continue;
        }
        scenario->auditsSlopes = false;
        const auto take = [this, angle](const std::optional<Sample>& sample) {
            samples_[angle] = sample;
            solveNext();
        };
        solving_.start(
            [=, deposit = basis_->deposit](const Progress& progress) -> BackgroundJob::Delivery {
                const auto result = optimize(*deposit, *scenario, progress);
                if (!result) {
                    return nullptr;
                }
                const Sample sample{result->value,
                                    reservesOf(deposit->valuation, deposit->ground, result->pit)
                                        .total.stripRatio()};
                return [=] { take(sample); };
            },
            [take](const Error&) { take(std::nullopt); });
        return;
    }
}

void SlopeChart::plot() {
    const double value = basis_ ? basis_->result.value : 0;
    const auto [scale, suffix] = value >= 1e9   ? std::pair{1e9, ", B"}
                                 : value >= 1e6 ? std::pair{1e6, ", M"}
                                                : std::pair{1.0, ""};
    QList<QPointF> values;
    QList<QPointF> ratios;
    for (const auto& [angle, sample] : samples_) {
        if (sample) {
            values << QPointF(angle, sample->value / scale);
            ratios << QList<QPointF>(sample->stripRatio ? 1 : 0,
                                     QPointF(angle, sample->stripRatio.value_or(0)));
        }
    }
    values_->replace(values);
    ratios_->replace(ratios);
    current_->replace(basis_ ? QList{QPointF(angleOf(*basis_), value / scale)} : QList<QPointF>{});
    fitAxisTo(*axes_[0], values, &QPointF::x, width() < 600 ? 4 : 10);
    fitAxisTo(*axes_[1], values, &QPointF::y, 3);
    fitAxisTo(*axes_[2], ratios, &QPointF::y, 3);
    axes_[1]->setTitleText(QString("Value") + suffix);

    QString title =
        basis_ || !document_.solved() ? " " : "This needs a pit whose slopes are set by rosettes";
    if (const double here = basis_ ? std::round(angleOf(*basis_)) : 0;
        samples_.contains(here - 1) && samples_.contains(here + 1) && samples_[here - 1] &&
        samples_[here + 1]) {
        title = QString("At %1°, one degree is worth %2")
                    .arg(here)
                    .arg(briefNumber((samples_[here + 1]->value - samples_[here - 1]->value) / 2));
    }
    chart()->setTitle(title);
    chart()->setTitleBrush(palette().text());
    chart()->setBackgroundBrush(palette().base());
    current_->setBrush(palette().base());
    for (std::size_t index = 0;
         const QColor& colour : {palette().color(QPalette::Text), blueAccent, orangeAccent}) {
        QValueAxis& axis = *axes_[index++];
        axis.setVisible(basis_ != nullptr);
        axis.setLabelsColor(colour);
        axis.setTitleBrush(colour);
        axis.setTitleFont(font());
        axis.setGridLineColor(palette().color(QPalette::Window));
        axis.setLinePenColor(palette().color(QPalette::Mid));
    }
}

} // namespace pitwright
