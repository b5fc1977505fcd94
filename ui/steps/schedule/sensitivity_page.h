#pragma once

#include "core/project/study/sensitivity.h"
#include "ui/forms/plan_page.h"

class QTableWidget;

namespace pitwright {

class FigureView;

/// How the study's worth follows each parameter, as a table and two charts.
class SensitivityPage : public PlanPage {
public:
    explicit SensitivityPage(Document& document);

private:
    void refresh() override;
    void showAbsence(const QString& reason) override;

    QLabel* method_;
    FigureView* spider_;
    FigureView* tornado_;
    QTableWidget* table_;
    Stage<SensitivityKey> study_{[this] { refresh(); }};
};

} // namespace pitwright
