#pragma once

#include "core/operations/development.h"
#include "core/project/stages/operation_stages.h"
#include "ui/forms/plan_page.h"

class QSlider;
class QTableWidget;

namespace pitwright {

class FigureView;
class SettingRecords;

/// The tasks before production, and the cheapest way to finish them by a deadline.
class DevelopmentPage : public PlanPage {
public:
    explicit DevelopmentPage(Document& document);

private:
    void refresh() override;
    void showAbsence(const QString& reason) override;
    void showPlan(const DevelopmentPlan& plan);
    void changeTasks(const QString& what, const std::function<void(std::vector<Task>&)>& change);
    void importTasks(const std::filesystem::path& file);

    SettingRecords* tasks_;
    QSlider* deadline_;
    QLabel* deadlineText_;
    QTableWidget* timings_;
    FigureView* gantt_;
    FigureView* curve_;
    Stage<DevelopmentKey> plan_{[this] { refresh(); }};
};

} // namespace pitwright
