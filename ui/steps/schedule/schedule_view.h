#pragma once

#include "core/io/reports/report_document.h"
#include "ui/document/document.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;
class QTableWidget;

namespace pitwright {

class FigureView;

struct PeriodBenchKey {
    using Value = ReportTable;

    std::shared_ptr<const PlannedProduction> production;
    ScheduleKind kind = ScheduleKind::pushbacks;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const PeriodBenchKey&) const = default;
};

/// The production plan as a chart or a table, with a time slider that picks the pit shown.
class ScheduleView : public QWidget {
public:
    explicit ScheduleView(Document& document);

private:
    enum Page { chart, byPeriod, byBench };

    void showPlan();
    void showBenches(std::optional<PeriodBenchKey> key);
    void pick(std::size_t period);
    void pickBarAt(double x);
    void setPlaying(bool plays);

    Document& document_;
    QComboBox* kind_;
    QComboBox* page_;
    QPushButton* play_;
    QSlider* slider_;
    QLabel* values_;
    FigureView* chart_;
    QTableWidget* table_;
    QTableWidget* benches_;
    QTimer clock_;
    Stage<PeriodBenchKey> benchRows_{[this] { showPlan(); }};
    std::shared_ptr<const ReportTable> benchRowsShown_;
};

} // namespace pitwright
