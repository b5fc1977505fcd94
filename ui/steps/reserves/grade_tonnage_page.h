#pragma once

#include "core/project/study/grade_tonnage.h"
#include "ui/forms/plan_page.h"

class QTableWidget;

namespace pitwright {

class FigureView;

/// Tonnes and grade above each cut-off, in the model or in the study's pit.
class GradeTonnagePage : public PlanPage {
public:
    explicit GradeTonnagePage(Document& document);

private:
    void refresh() override;
    void showAbsence(const QString& reason) override;

    FigureView* chart_;
    QTableWidget* table_;
    Stage<GradeTonnageKey> inventory_{[this] { refresh(); }};
};

} // namespace pitwright
